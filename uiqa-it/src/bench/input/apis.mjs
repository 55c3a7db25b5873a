// The negative and boundary audits on third-party APIs.
import fs from "node:fs";
import path from "node:path";
import { STRICT_DOCUMENT, withStrictServer } from "../apps/strict.mjs";
import { withWireMock } from "../apps/wiremock.mjs";
import { auditInputs } from "../maven.mjs";

/** Each known defect, with what an occurrence of it reads like: rule, operation, field, value and answer. */
const DEFECTS = {
  "limit=abc": /server-error GET \S+mappings limit .*NumberFormatException: For input string: "(abc)?"/,
  "limit=2147483648": /server-error GET \S+mappings limit .*For input string: "-?\d{10}/,
  "limit=-1": /server-error GET \S+mappings limit -1/,
  "offset=-1": /server-error GET \S+mappings offset -1/,
  "an offset past the end": /server-error GET \S+mappings offset \d.*fromIndex/,
  "a null body": /server-error POST \S+mappings body null/,
  "an import of {}": /server-error POST \S+mappings\/import /,
  "priority 0": /accepted-invalid POST \S+mappings priority 0,/,
  "priority 1.5": /accepted-invalid POST \S+mappings priority a fraction/,
  "class names in a 422": /leak POST \S+mappings .*HTTP 422/,
  "internals in a 500": /leak GET \S+mappings limit .*HTTP 500/,
  "several error formats": /inconsistent-format /,
};

const lines = (findings) =>
  findings.flatMap(({ rule, occurrences }) =>
    occurrences.map(({ operation, field, text, response }) =>
      [rule, operation, field, text, response].join(" "),
    ),
  );

const casesOf = (results) =>
  results.audits.flatMap(({ coverage = [] }) => coverage).reduce((sum, { cases }) => sum + cases, 0);

function print(findings) {
  for (const { severity, rule, message, occurrences } of findings) {
    console.log(`  ${severity} ${rule} (${occurrences.length}): ${message}`);
  }
}

export async function wiremock(options) {
  const { results, seconds } = await withWireMock((origin) =>
    auditInputs(
      "wiremock",
      {
        apiBaseUrl: origin,
        openApi: `${origin}/__admin/docs/swagger`,
        // The others shut it down, write files or start a proxy.
        includeOperations: "/__admin/mappings,/__admin/mappings/**,/__admin/requests,/__admin/requests/**",
        excludeOperations: "/__admin/mappings/save",
      },
      options,
    ),
  );
  print(results.findings);
  const seen = lines(results.findings);
  const missed = Object.keys(DEFECTS).filter((name) => !seen.some((line) => DEFECTS[name].test(line)));
  console.log(
    `WireMock: ${results.findings.length} findings from ${casesOf(results)} cases in ${seconds.toFixed(0)} s.`,
  );
  console.log(`Of ${Object.keys(DEFECTS).length} known defects, it missed: ${missed.join(", ") || "none"}.`);
}

/** The OpenAPI 3 documents in the folder that UIQA_OPENAPI_DOCUMENTS names, beside our own. */
function documents() {
  const folder = process.env.UIQA_OPENAPI_DOCUMENTS;
  const files = folder ? fs.readdirSync(folder).map((name) => path.resolve(folder, name)) : [];
  const isVersion3 = (file) => /^\s*"?openapi"?: *["']?3/m.test(fs.readFileSync(file, "utf8"));
  return [STRICT_DOCUMENT, ...files.filter((file) => /\.(json|ya?ml)$/.test(file)).filter(isVersion3)];
}

export async function strict(options) {
  for (const document of documents()) {
    const name = path.basename(document);
    const parameters = { openApi: document, allowDestructive: true, "negative.skipCases": "auth" };
    const { results, summary } = await withStrictServer(
      (baseUrl) => auditInputs(`strict/${name}`, { ...parameters, baseUrl }, options),
      document,
    );
    const major = results.findings.filter(({ severity }) => severity === "major" || severity === "critical");
    console.log(
      `${name}: ${summary.checked} operations, ${casesOf(results)} cases, ${major.length} major findings`,
    );
    print(major);
  }
}
