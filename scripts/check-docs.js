// Type-checks each ts and tsx sample in the docs as a module of its own, and follows local links.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";

const SAMPLES = ".doc-samples";
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "CHANGELOG.md",
  ...readdirSync("docs").map((file) => `docs/${file}`),
].filter((page) => page.endsWith(".md"));

rmSync(SAMPLES, { recursive: true, force: true });
mkdirSync(SAMPLES);
for (const page of pages) {
  const text = readFileSync(page, "utf8");
  for (const { 1: code, index } of text.matchAll(/^```tsx?\n(.*?)^```/gms)) {
    // Blank lines in front make an error's line number the page's.
    const line = text.slice(0, index).split("\n").length;
    writeFileSync(join(SAMPLES, `${basename(page)}.${line}.tsx`), "\n".repeat(line) + code);
  }
  for (const [, target] of text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
    if (existsSync(join(dirname(page), target))) continue;
    console.error(`${page} links to ${target}, which does not exist.`);
    process.exitCode = 1;
  }
}

const config = {
  extends: "../tsconfig.json",
  compilerOptions: { moduleDetection: "force" },
  include: ["*.tsx"],
};
writeFileSync(join(SAMPLES, "tsconfig.json"), JSON.stringify(config));
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
process.exitCode ||= spawnSync(process.execPath, [tsc, "--project", SAMPLES], {
  stdio: "inherit",
}).status;
rmSync(SAMPLES, { recursive: true });
