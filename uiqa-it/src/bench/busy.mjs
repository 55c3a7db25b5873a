// Keeps processor cores busy for one piece of work.
import { withProcess } from "./child.mjs";

/** It ends by itself after an hour, or as soon as the benchmark is gone. */
const SPIN = `const parent = process.ppid, end = Date.now() + 60 * 60_000;
while (Date.now() < end && process.ppid === parent) for (let turn = 0; turn < 1e7; turn++);`;

export function withBusyCores(count, work) {
  if (count === 0) return work();
  return withProcess("A busy process", [process.execPath, "-e", SPIN], {}, () =>
    withBusyCores(count - 1, work),
  );
}
