// The examples of Apache Wicket: stateful components and Ajax, with no sign-in.
import path from "node:path";
import { artifact, unzip } from "../install.mjs";
import { DEPLOYED_FILES, tomcat } from "./tomcat.mjs";

export const wicket = {
  base: "/",
  ready: "/index.html",
  parameters: {
    maxPages: 80,
    includes: "/,/index.html,/forminput/**,/ajax/**,/wizard/**,/guestbook/**,/bean-validation/**",
    // These show source files, evaluate templates, write to disk or hold sockets open.
    avoid: "/**/*SourcesPage*,/velocity/**,/mailtemplate/**,/upload/**,/websockets/**",
  },
  // Its forms fill the session, and its guest books are lists in memory that start empty.
  store: DEPLOYED_FILES,
  prepare(place) {
    unzip(
      artifact("org.apache.wicket:wicket-examples:9.0.0:war"),
      path.join(place.folder, "webapps", "ROOT"),
    );
    return tomcat("9.0.98", place, [
      "-Dwicket.configuration=deployment",
      "--add-opens=java.base/java.lang=ALL-UNNAMED",
    ]);
  },
};
