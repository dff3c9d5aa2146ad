import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import { LATER_VIEWS_ONLY, WORKERS_ONLY } from "./scripts/site/engine-parts.js";

/** A rule against importing these parts of the engine, and these folders. */
function without(importNames, group = []) {
  const why = {
    allowTypeImports: true,
    message: "This code may run without it: see scripts/site/engine-parts.js.",
  };
  const paths = [{ name: "omegalab", importNames, ...why }];
  const patterns = group.length > 0 ? [{ group, ...why }] : [];
  return { "@typescript-eslint/no-restricted-imports": ["error", { paths, patterns }] };
}

export default defineConfig(
  { ignores: ["dist", "pkg", "target"] },
  js.configs.recommended,
  {
    files: ["**/*.js", "**/*.mjs"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: ["error", "smart"],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  { files: ["www/**"], ignores: ["**/worker.ts"], rules: without(WORKERS_ONLY) },
  {
    files: ["www/**"],
    ignores: [
      "**/worker.ts",
      "www/{loading,simulation,sweep,work}/**",
      "www/views/!(calculator)/**",
      "www/views/calculator/tabs/**",
    ],
    rules: without([...WORKERS_ONLY, ...LATER_VIEWS_ONLY], ["**/loading/**", "**/simulation/**"]),
  },
  {
    files: ["tests/**/*.ts"],
    extends: [typescript.configs.disableTypeChecked],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "off" },
  },
);
