// Runs a process, and watches the time and the memory that it and its descendants take.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";

const SAMPLE_MS = 2000;

/** Resident megabytes. Memory that processes share counts once for each. */
async function sample(root) {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  const rows = stdout
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent) =>
    rows.filter((row) => row[1] === parent).reduce((sum, [pid, , rss]) => sum + rss + below(pid), 0);
  return { own: (rows.find(([pid]) => pid === root)?.[2] ?? 0) / 1024, browser: below(root) / 1024 };
}

export async function timed(command, words, options) {
  const started = performance.now();
  const child = spawn(command, words, options);
  let output = "";
  child.stdout?.on("data", (text) => (output += text));
  const memory = [];
  const sampling = setInterval(async () => memory.push(await sample(child.pid)), SAMPLE_MS);
  const [status] = await once(child, "close").finally(() => clearInterval(sampling));
  return { status, output, memory, seconds: (performance.now() - started) / 1000 };
}

export const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];

export const peak = (memory, part) => Math.round(Math.max(0, ...memory.map((one) => one[part])));
