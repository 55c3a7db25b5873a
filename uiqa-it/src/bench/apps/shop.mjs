// The demo shop, from the module's built classes.
import path from "node:path";
import { withServerProcess } from "../child.mjs";
import { MODULE } from "../targets.mjs";

/** Each run gets a shop of its own, so that it sees nothing that an earlier one submitted. */
export function withShop(edition, work) {
  const java = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin", "java") : "java";
  const classes = ["target/classes", "target/lib/*"].join(path.delimiter);
  const command = (port) => [java, "-cp", classes, "io.uiqa.demo.Shop", edition, `${port}`];
  return withServerProcess("The demo shop", command, { cwd: MODULE }, work);
}
