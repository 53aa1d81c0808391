import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import globals from "globals";

// The plugin checks globals against the browsers that package.json lists. These are what it cannot see.
const tooNew = [
  {
    selector: "NewExpression[callee.name='FormData'][arguments.length>1]",
    message: "Older browsers ignore the button: call valuesOf in page.js.",
  },
  {
    selector: "Identifier[name='submitter'].property, Property > Identifier[name='submitter'].key",
    message: "Safari 15.0 has no submitter: call submitterOf in page.js.",
  },
  { selector: "MemberExpression[object.name='AbortSignal']", message: "Safari 15 has no AbortSignal.timeout: use an AbortController." },
  { selector: "Literal[value=/:has\\(/], TemplateElement[value.raw=/:has\\(/]", message: "Chrome 100 has no :has()." },
];

export default [
  js.configs.recommended,
  compat.configs["flat/recommended"],
  { languageOptions: { globals: globals.browser }, rules: { eqeqeq: "error", "prefer-const": "error" } },
  {
    ignores: ["**/page.js"],
    rules: {
      "no-restricted-globals": ["error", { name: "fetch", message: "Call request or fetchPage in page.js, which never throw." }],
      "no-restricted-syntax": ["error", ...tooNew],
    },
  },
];
