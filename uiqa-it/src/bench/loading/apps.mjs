// Audits each third-party app, given no hints about its controls, and lists what a reader should check by eye.
import { APP_NAMES, withApp } from "../apps/index.mjs";
import { auditLoading } from "../maven.mjs";

/** Node-RED runs whatever is deployed, and one saved dismissal would hide its tour from later loads. */
const READ_ONLY = ["node-red"];

/** A viewer of an OpenAPI document is no page of an app, unless it is named. */
const NAMED = { "swagger-ui-dist": { pages: "/" } };

function describe({ page, operation, steps = [], screens = [], selector }) {
  const trigger = steps.map((step) => `${step.action} ${step.label || step.selector}`).join(", then ");
  return [page, operation, trigger || "page load", selector, ...screens].filter(Boolean).join(" | ");
}

/** Prints the counts of a build, and its major findings. */
export function show(name, { seconds, results, summary, report }) {
  const major = results.findings.filter(({ severity }) => ["critical", "major"].includes(severity));
  console.log(`\n${name}: ${summary.checked} operations in ${seconds.toFixed(1)} s, ${summary.status}`);
  console.log(
    `Findings: ${major.length} major or worse, ${results.findings.length - major.length} milder.`,
    `Not checked: ${summary.notChecked.length}.`,
  );
  for (const finding of major) {
    console.log(`  ${finding.severity} ${finding.id} ${finding.rule}: ${finding.message}`);
    for (const place of finding.occurrences) console.log(`    ${describe(place)}`);
  }
  console.log(`Report: ${report}`);
}

/** Builds each chosen app with `audit`, under target/benchmarks/`folder`. */
export async function auditApps(folder, audit, options) {
  for (const name of options.apps === "all" ? APP_NAMES : options.apps.split(",")) {
    const parameters = { readOnly: READ_ONLY.includes(name), ...NAMED[name] };
    show(
      name,
      await withApp(name, (baseUrl) => audit(`${folder}/${name}`, { ...parameters, baseUrl }, options)),
    );
  }
}

export function loading(options) {
  return auditApps("loading", auditLoading, options);
}
