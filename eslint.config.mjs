import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", ".cache/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-eval": "error" } },
  { files: ["**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  // These scripts share one global scope in the page, and tsc checks the names across them.
  { files: ["uiqa-core/src/main/**/*.js"], rules: { "no-undef": "off" } },
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
