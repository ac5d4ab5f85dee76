import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";

function bundle(options) {
  const build = { entryPoints: ["src/index.ts"], bundle: true, packages: "external", write: false };
  return buildSync({ ...build, platform: "neutral", format: "cjs", ...options }).outputFiles[0]
    .text;
}

test("with no `process`, as under an import map, valid and bad props both render", () => {
  const module = {};
  new Function("require", "module", "process", bundle())(createRequire(import.meta.url), module);
  const { Dial, DoubleSpinBox, Gauge } = module.exports;
  for (const Widget of [Dial, DoubleSpinBox, Gauge]) {
    for (const props of [{}, { step: 0, min: "1", unit: 5 }]) {
      expect(renderToString(createElement(Widget, { value: 7, ...props }))).toContain(
        'aria-valuenow="7"',
      );
    }
  }
});

test("every read of process.env in the browser's code is guarded", () => {
  const sources = readdirSync("src", { recursive: true }).filter((path) =>
    /^(?!cli|shared.warn).*\.tsx?$/.test(path),
  );
  const isUnguarded = (path) =>
    /(?<!HAS_ENV (&&|\|\|)\s+)process\.env/.test(readFileSync(`src/${path}`, "utf8"));
  expect(sources.filter(isUnguarded)).toEqual([]);
});

test("a production build holds no warnings", () => {
  const holdsWarning = (mode) =>
    bundle({ minify: true, define: { "process.env.NODE_ENV": `"${mode}"` } }).includes(
      "must be a finite number",
    );
  expect(["development", "production"].map(holdsWarning)).toEqual([true, false]);
});
