// WireMock's admin API, with no proxying and with its files in a scratch folder.
import { withScratchFolder, withServerProcess } from "../child.mjs";
import { installJar } from "../targets.mjs";

export function withWireMock(work) {
  const jar = installJar("org.wiremock", "wiremock-standalone", "3.13.2");
  const flags = ["--bind-address", "127.0.0.1", "--proxy-pass-through", "false", "--disable-banner"];
  const command = (port) => ["java", "-XX:TieredStopAtLevel=1", "-jar", jar, "--port", `${port}`, ...flags];
  return withScratchFolder((cwd) => withServerProcess("WireMock", command, { cwd }, work, "/__admin/health"));
}
