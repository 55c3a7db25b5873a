// Node-RED's editor on its first visit, with no node that reaches a shell, a file or the network.
import fs from "node:fs";
import path from "node:path";
import { withScratchFolder, withServerProcess } from "../child.mjs";
import { installWithDependencies } from "../targets.mjs";

function settingsFor(root) {
  const nodesIn = (group) =>
    fs.readdirSync(path.join(root, "../@node-red/nodes/core", group)).filter((file) => file.endsWith(".js"));
  const noInstalls = { allowInstall: false, allowUpdate: false, allowUpload: false };
  return {
    uiHost: "127.0.0.1",
    flowFile: "flows.json",
    telemetry: { enabled: false, updateNotification: false },
    externalModules: { autoInstall: false, palette: noInstalls, modules: noInstalls },
    functionExternalModules: false,
    nodesExcludes: ["90-exec.js", ...nodesIn("storage"), ...nodesIn("network")],
    editorTheme: { palette: { catalogues: [] }, projects: { enabled: false } },
  };
}

export function withNodeRed(work) {
  const root = installWithDependencies("node-red", "4.1.18");
  return withScratchFolder((folder) => {
    const settings = path.join(folder, "settings.json");
    fs.writeFileSync(settings, JSON.stringify(settingsFor(root)));
    const words = ["--no-telemetry", "--userDir", folder, "--settings", settings];
    const command = (port) => [process.execPath, path.join(root, "red.js"), ...words, "--port", `${port}`];
    return withServerProcess("Node-RED", command, { cwd: folder }, work);
  });
}
