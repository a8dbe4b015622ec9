import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build"] },
  js.configs.recommended,
  { files: ["spec/**", "packaging/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["engine/**", "scripts/**"], languageOptions: { globals: globals.browser } },
  { files: ["engine/wasm/node/**"], languageOptions: { globals: globals.node } },
];
