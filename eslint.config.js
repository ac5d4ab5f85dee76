import { dirname, join, resolve, sep } from "node:path";
import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const components = { regex: "/[A-Z]\\w*\\.js$", caseSensitive: true };
const hooks = { regex: "/use[A-Z]\\w*\\.js$", caseSensitive: true };
const react = { regex: "^(react|react-dom|framer-motion)(/|$)" };
const theme = { regex: "/theme/" };

/** The folders of src/, from the top down. Each imports only from those below it. */
const FOLDERS = [
  "cli",
  "export",
  "components",
  "diagram",
  "svg",
  "theme",
  "core/editor",
  "core/range",
  "core/meter",
  "core/value",
  "core/input",
  "core/labelling",
  "core/scale",
  "core/numbers",
  "core/messages",
  "shared",
];

/** A file outside every folder, such as index.ts, is above them all. */
const levelOf = (path) =>
  FOLDERS.findIndex((folder) => path.startsWith(join(import.meta.dirname, "src", folder, sep)));

/** Resolves each relative import, because a pattern cannot tell src/svg from export/capture/svg. */
const importsDownward = {
  create(context) {
    function check({ source }) {
      if (!source?.value?.startsWith(".")) return;
      const own = levelOf(context.filename);
      if (levelOf(resolve(dirname(context.filename), source.value)) >= own) return;
      context.report({
        node: source,
        message: `${FOLDERS[own]}/ may import only from the folders below it. See docs/architecture.md.`,
      });
    }
    return {
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check,
      TSImportType: check,
    };
  },
};

function forbid(message, patterns) {
  const options = {
    patterns: patterns.map((pattern) => ({ ...pattern, message, allowTypeImports: true })),
  };
  return { "no-restricted-imports": ["error", options] };
}

export default defineConfig(
  globalIgnores([
    "**/dist",
    "api",
    ".doc-samples",
    ".story-sources",
    "storybook-static",
    "**/.next",
  ]),
  js.configs.recommended,
  tseslint.configs.strict,
  reactHooks.configs.flat.recommended,
  {
    files: ["**/*.{js,jsx,cjs,ts,tsx}"],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { knurl: { rules: { "imports-downward": importsDownward } } },
    rules: {
      "knurl/imports-downward": "error",
      curly: ["error", "multi-line"],
      "no-cond-assign": ["error", "always"],
      "no-implicit-coercion": ["error", { boolean: false }],
      "no-nested-ternary": "error",
    },
  },
  // The layers. A file's name gives its layer: model.ts, useHook.ts, Component.tsx.
  {
    files: ["src/**/*.ts"],
    ignores: [
      "src/**/{index,context}.ts",
      "src/**/use[A-Z]*.ts",
      "src/{theme,export,components/theme-provider}/**",
    ],
    rules: forbid("A model knows nothing of React or the theme.", [
      react,
      hooks,
      components,
      theme,
    ]),
  },
  {
    files: ["src/**/use[A-Z]*.ts"],
    ignores: ["src/theme/**"],
    rules: forbid("A hook knows nothing of components or the theme.", [components, theme]),
  },
  {
    files: ["stories/**"],
    rules: forbid('Stories use the public API: import from "knurl".', [{ regex: "/src/" }]),
  },
);
