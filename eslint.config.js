import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

// What each folder of lib/ may import besides itself. See docs/architecture.md.
const LAYERS = {
  tweet: [],
  sample: ["ml", "tweet"],
  youtube: [],
  dataset: ["tweet"],
  engine: ["dataset", "tweet"],
  import: ["query", "dataset", "tweet"],
  labelling: ["ml", "dataset", "tweet"],
  ml: ["dataset", "tweet"],
  query: ["engine", "ml", "dataset", "tweet"],
  analyses: ["query", "engine", "labelling", "ml", "dataset", "tweet"],
  export: ["analyses", "query", "engine", "ml", "dataset", "tweet"],
  api: ["analyses", "query", "labelling", "ml", "dataset", "tweet", "export", "engine"],
  browser: ["api", "analyses", "query", "import", "export", "engine", "labelling", "ml", "dataset", "tweet", "sample"],
  node: ["query", "import", "export", "engine", "labelling", "ml", "dataset", "tweet"],
  spark: ["node", "query", "import", "engine", "labelling", "ml", "dataset", "tweet"],
  server: [
    "api",
    "youtube",
    "node",
    "analyses",
    "query",
    "import",
    "export",
    "engine",
    "labelling",
    "ml",
    "dataset",
    "tweet",
  ],
  cli: [
    "api",
    "server",
    "spark",
    "node",
    "analyses",
    "query",
    "import",
    "export",
    "engine",
    "labelling",
    "ml",
    "dataset",
    "tweet",
  ],
};
const TESTS = ["**/*.test.ts", "e2e/**", "lib/testing/**"];

const forbid = (files, regex) => ({
  files: [files],
  ignores: TESTS,
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message: "Imports run one way." }] }] },
});

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = [...Object.keys(LAYERS), "testing"].filter((name) => name !== layer && !allowed.includes(name));
  const upward = `^(@/lib/|(\\.\\./)+)(${others.join("|")})/`;
  // Only `lib/query` chooses among totals, typed arrays and SQL.
  const counting = layer === "query" ? "" : "|/counting/(?!(aggregate|category-words|suggest)$)";
  return forbid(`lib/${layer}/**`, `${upward}${counting}|^(@/|(\\.\\./)+)(app|components)/|^react(-dom)?($|/)`);
});

export default defineConfig(
  globalIgnores([
    ".next",
    "out",
    ".venv",
    "dist",
    "public/duckdb",
    "public/onnx",
    "next-env.d.ts",
    "test-results",
    "**/fixtures",
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ["{app,components}/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["**/*.js"],
    languageOptions: {
      globals: { process: "readonly", console: "readonly", URL: "readonly", WebAssembly: "writable" },
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  layerRules,
  {
    files: ["lib/analyses/**"],
    ignores: [...TESTS, "lib/analyses/own-query.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "Identifier[name=/^(cachesColumns|cachedKeys|isWholeDataset)$/]",
          message: "Ask `aggregate`, which chooses how to count.",
        },
      ],
    },
  },
  forbid("components/**", "^(@/|(\\.\\./)+)app/|^@/lib/(cli|node|spark|server)/"),
);
