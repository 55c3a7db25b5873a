// The pass marks of the benchmarks.

/** Prints whether something holds, and makes the benchmark exit with 1 if it does not. */
export function demand(holds, what) {
  console.log(`  ${holds ? "Passed" : "FAILED"}: ${what}`);
  if (!holds) process.exitCode = 1;
}

/** @param {{least?: number, most?: number}} mark one of the two */
export function demandRatio(name, ratio, { least = 0, most = Infinity }) {
  const mark = most === Infinity ? `at least ${least}` : `at most ${most}`;
  demand(ratio >= least && ratio <= most, `${name} is ${ratio.toFixed(2)}, and has to be ${mark}`);
}

/** Whether nothing cut an audit short. It may still have had to leave out a form, such as the sign-in. */
export const ranToItsEnd = (audit) => audit.status === "completed" || audit.ranToItsEnd === true;
