// Adds what tsup's file-by-file build leaves out: the types and the two stylesheets.
import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { TARGETS } from "./compat/browsers.js";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "--project", "tsconfig.build.json"], { stdio: "inherit" });

// The same declarations describe both formats; the nearest package.json says which one they mean.
cpSync("dist/esm", "dist/cjs", {
  recursive: true,
  filter: (path) => !/\.js(\.map)?$|[\\/]cli$/.test(path),
});
writeFileSync("dist/cjs/package.json", JSON.stringify({ type: "commonjs", sideEffects: false }));

const { outputFiles } = buildSync({
  entryPoints: ["src/styles.css"],
  bundle: true,
  minify: true,
  target: TARGETS,
  write: false,
});
const css = outputFiles[0].text;
writeFileSync("dist/styles.css", css);
writeFileSync("dist/styles.layer.css", `@layer knurl{${css.trim()}}\n`);
