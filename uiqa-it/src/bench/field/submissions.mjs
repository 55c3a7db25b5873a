// On how many forms the negative and boundary audits got a valid submission accepted, by their own results.
const PASS_PERCENT = 80;

const FORM = /^The form of "|\(the form /;

/** Reasons that take a form out of the count: safety, a sign-in, and a button that sends no field. */
const EXEMPT =
  /allowDestructive is not set|^It looks as if it |credentials of the user|real user|^It matches |^It got only invented users|^It sent none of its fields/;

function formsOf(audit) {
  const gaps = audit.notChecked.filter(({ subject }) => FORM.test(subject) && !subject.startsWith("What "));
  const rows = (audit.coverage ?? []).filter(({ operation }) => FORM.test(operation));
  const accepted = new Set(rows.filter((row) => row.accepted).map((row) => row.operation));
  const exempt = new Set(gaps.filter(({ reason }) => EXEMPT.test(reason)).map(({ subject }) => subject));
  const missed = new Map(
    gaps
      .filter(({ subject }) => !accepted.has(subject) && !exempt.has(subject))
      .map(({ subject, reason }) => [subject, reason]),
  );
  return { id: audit.id, accepted: accepted.size, allowed: accepted.size + missed.size, missed };
}

/** Gives the `cells` of an app's row, the `details` for below it, and the `failures`. */
export function judgeSubmissions(audits) {
  const scores = audits.filter(({ id }) => id === "negative" || id === "boundary").map(formsOf);
  return {
    cells: scores.map(({ id, accepted, allowed }) => `${id} accepted on ${accepted} of ${allowed} forms`),
    details: scores.flatMap(({ id, missed }) =>
      [...missed].map(([subject, reason]) => `  ${id} not accepted: ${subject}: ${reason}`),
    ),
    failures: scores
      .filter(({ accepted, allowed }) => accepted === 0 || accepted * 100 < allowed * PASS_PERCENT)
      .map(({ id }) => `${id} accepted on under ${PASS_PERCENT}% of the forms`),
  };
}
