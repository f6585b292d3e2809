// These are ESLint's rules, and the globals that each folder may use.
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "smart"],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: ["web/**", "www/**"], languageOptions: { globals: globals.browser } },
  { files: ["www/service-worker.js"], languageOptions: { globals: globals.serviceworker } },
  { files: ["*.js", "cmake/**", "tools/**"], languageOptions: { globals: globals.node } },
  // Tests run in Node and hand functions to the page.
  { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
