import { defineConfig, type Options } from "tsup";

// One output file for each source file: every module keeps its own "use client" directive, and an
// app's bundler drops unused components whole.
const modules: Options = {
  bundle: false,
  target: "es2022",
  platform: "neutral",
  outExtension: () => ({ js: ".js" }),
  sourcemap: true,
  clean: true,
  silent: true,
};

export default defineConfig([
  { ...modules, format: "esm", outDir: "dist/esm", entry: ["src/**/*.{ts,tsx}"] },
  {
    ...modules,
    format: "cjs",
    outDir: "dist/cjs",
    entry: ["src/**/*.{ts,tsx}", "!src/cli"],
    // A lazy import() of a CommonJS file would hide its exports from Node, so it becomes a require().
    esbuildOptions(options) {
      options.supported = { "dynamic-import": false };
    },
  },
]);
