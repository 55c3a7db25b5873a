// Verdaccio with no uplink, and a few made-up packages that exist only in its scratch folder.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { withScratchFolder, withServerProcess } from "../child.mjs";
import { installWithDependencies } from "../targets.mjs";

const PACKAGES = {
  "plant-labels": "Prints labels for pots",
  "sowing-calendar": "Says what to sow in which week",
  "watering-can": "Reminds you to water",
};

const CONFIGURATION = {
  storage: "./storage",
  uplinks: {},
  web: { gravatar: false },
  auth: { htpasswd: { file: "./htpasswd", max_users: -1 } },
  packages: { "**": { access: "$all", publish: "$all" } },
  log: { type: "stdout", format: "pretty", level: "error" },
};

/** Sends what `npm publish` would. npm itself could be led to another registry by a user's settings. */
async function publish(origin, folder, name, description) {
  const manifest = {
    name,
    version: "1.0.0",
    description,
    license: "Apache-2.0",
    author: { name: "Example" },
  };
  const readme = `# ${name}\n\n${description}.\n`;
  fs.mkdirSync(path.join(folder, "package"), { recursive: true });
  fs.writeFileSync(path.join(folder, "package", "package.json"), JSON.stringify(manifest));
  const archive = execFileSync("tar", ["-czf", "-", "package"], { cwd: folder });
  const file = `${name}-${manifest.version}.tgz`;
  const shasum = createHash("sha1").update(archive).digest("hex");
  const dist = { shasum, tarball: `${origin}/${name}/-/${file}` };
  const response = await fetch(`${origin}/${name}`, {
    method: "PUT",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({
      _id: name,
      name,
      readme,
      "dist-tags": { latest: manifest.version },
      versions: { [manifest.version]: { ...manifest, readme, dist } },
      _attachments: { [file]: { data: archive.toString("base64"), length: archive.length } },
    }),
  });
  const answer = await response.text();
  if (!response.ok) throw new Error(`Verdaccio refused ${name} with ${response.status}: ${answer}`);
}

export function withVerdaccio(work) {
  const program = path.join(installWithDependencies("verdaccio", "6.8.0"), "bin", "verdaccio");
  return withScratchFolder((folder) => {
    // JSON is YAML too.
    const file = path.join(folder, "config.yaml");
    fs.writeFileSync(file, JSON.stringify(CONFIGURATION));
    const command = (port) => [process.execPath, program, "--config", file, "--listen", `127.0.0.1:${port}`];
    return withServerProcess("Verdaccio", command, { cwd: folder }, async (origin) => {
      for (const [name, description] of Object.entries(PACKAGES)) {
        await publish(origin, folder, name, description);
      }
      return work(origin);
    });
  });
}
