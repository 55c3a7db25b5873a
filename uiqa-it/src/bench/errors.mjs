// Runs the errors audit on the third-party apps, and on the forms of the third-party sites.
import { auditApps, show } from "./loading/apps.mjs";
import { auditErrors } from "./maven.mjs";
import { installSites } from "./targets.mjs";

export function errors(options) {
  return auditApps("errors", auditErrors, options);
}

export async function errorsOnSites(options) {
  for (const site of installSites(options.sites)) {
    const parameters = { webDirectory: site.root, includes: `/${site.folder}**`, maxPages: options.pages };
    show(site.id, await auditErrors(`errors/${site.name}`, parameters, options));
  }
}
