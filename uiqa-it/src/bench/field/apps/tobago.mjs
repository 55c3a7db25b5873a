// The demo of Apache MyFaces Tobago: Jakarta Faces, with no sign-in.
import fs from "node:fs";
import path from "node:path";
import { artifact, unzip } from "../install.mjs";
import { DEPLOYED_FILES, tomcat } from "./tomcat.mjs";

/** The war expects CDI and Bean Validation from its container. */
const LIBRARIES = [
  "org.jboss.weld.servlet:weld-servlet-shaded:5.1.2.Final:jar",
  "org.apache.bval:bval-jsr:3.0.1:jar",
];

export const tobago = {
  base: "/",
  ready: "/content/000-intro/03-intro/Intro.xhtml",
  parameters: {
    maxPages: 60,
    includes: [
      "/,/init.xhtml,/content/000-intro/03-intro/**",
      "/content/010-input/**,/content/020-output/**,/content/030-select/**,/content/170-validation/**",
    ].join(),
    // The demo's own test runners, and their pages.
    avoid: "/test*.xhtml,/content/900-test/**",
  },
  // Its forms fill beans in memory, and it has neither a database nor accounts of its own.
  store: DEPLOYED_FILES,
  prepare(place) {
    const root = path.join(place.folder, "webapps", "ROOT");
    unzip(artifact("org.apache.myfaces.tobago:tobago-example-demo:6.8.1:war"), root);
    for (const jar of LIBRARIES.map(artifact)) {
      fs.copyFileSync(jar, path.join(root, "WEB-INF", "lib", path.basename(jar)));
    }
    return tomcat("10.1.34", place);
  },
};
