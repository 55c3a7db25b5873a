// Times two pieces of work in turn, and prints their medians, their peak memory and the ratio.
import { demandRatio, ranToItsEnd } from "../marks.mjs";
import { installPlaywright } from "../targets.mjs";
import { median, peak, timed } from "../timed.mjs";

/** Runs a Playwright script that prints JSON with its own `seconds`. */
export async function peer(script, words) {
  const { status, output, memory } = await timed(process.execPath, [script, ...words], {
    cwd: installPlaywright(),
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) throw new Error(`${script} failed.`);
  return { ...JSON.parse(output), memory };
}

/** Fails unless every audit of a build did all its work. */
export function whole(run) {
  if (!run.results.audits.every(ranToItsEnd)) {
    throw new Error(`The audit was not completed. See ${run.report}`);
  }
  return run;
}

/**
 * Gives the last run of each.
 *
 * @param contenders two functions by name. The second gets the run of the first
 * @param mark for the time of the second over that of the first
 */
export async function race(title, contenders, mark, { rounds }) {
  const [[first, runFirst], [second, runSecond]] = Object.entries(contenders);
  const runs = { [first]: [], [second]: [] };
  for (let round = 0; round < rounds; round++) {
    runs[first].push(await runFirst());
    runs[second].push(await runSecond(runs[first][round]));
  }
  const seconds = (name) => median(runs[name].map((run) => run.seconds));
  console.log(`\n${title}, the median of ${rounds}:`);
  for (const name of [first, second]) {
    const memory = runs[name].flatMap((run) => run.memory);
    console.log(
      `  ${name}: ${seconds(name).toFixed(1)} s, at most ${peak(memory, "own")} MB, and ${peak(memory, "browser")} MB of browser`,
    );
  }
  demandRatio(`${second} / ${first}`, seconds(second) / seconds(first), mark);
  return [runs[first].at(-1), runs[second].at(-1)];
}
