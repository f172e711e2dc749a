import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "pkg", "target", "fuzz/target", "test-results"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ["static/start.js", "site/offline.js"],
    languageOptions: {
      globals: { ...globals.worker, RELEASE: "readonly", FILES: "readonly", OUTLINE: "readonly" },
    },
  },
];
