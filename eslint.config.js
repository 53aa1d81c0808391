import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { languageOptions: { globals: globals.browser }, rules: { eqeqeq: "error", "prefer-const": "error" } },
  {
    ignores: ["**/page.js"],
    rules: { "no-restricted-globals": ["error", { name: "fetch", message: "Call request or fetchPage in page.js, which never throw." }] },
  },
];
