// Usage: npm run conformance -- FOLDER
// Draws every SVG file under a folder, and compares each picture with the browser's own.
// Pairs that differ are saved in screenshots/conformance.
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { launchBrowser } from "../browser.js";
import { serve } from "../serve.js";
import { compileAll } from "./compiled.js";
import { CELLS_PER_PAGE, difference, savePair, screenshot, VIEWPORT } from "./compare.js";

/** Each check: what it shows beside what, and the share of files that must match. */
const STATIC_CHECKS = [
  { title: "SvgImage against <img>", view: "vector", required: 0.99 },
  { title: "Compiled components against <img>", view: "compiled", required: 0.98 },
];
const ANIMATED_CHECKS = [
  { title: "render against the live file", view: "render", required: 0.95 },
  { title: "Compiled components against the live file", view: "compiled", required: 0.95 },
];
/** In milliseconds. Whole frames, which avoid the round times at which animations tend to jump. */
const TIMES = [7, 41, 106, 223].map((frame) => (frame * 1000) / 30);

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

async function buildSite(site, files) {
  mkdirSync(join(site, "files"));
  for (const { path, url } of files) copyFileSync(path, join(site, url));
  copyFileSync(here("index.html"), join(site, "index.html"));
  await build({
    entryPoints: [here("page.jsx")],
    alias: { knurl: here("../../src/index.ts"), components: await compileAll(site, files) },
    define: { "process.env.NODE_ENV": '"production"' },
    jsx: "automatic",
    bundle: true,
    format: "esm",
    outdir: site,
  });
}

/** Shows the files, a page at a time, and notes in each check's `failures` those that differ. */
async function compare(page, files, reference, checks, time) {
  for (let start = 0; start < files.length; start += CELLS_PER_PAGE) {
    const batch = files.slice(start, start + CELLS_PER_PAGE);
    const urls = batch.map(({ url }) => url);
    const show = (view) => page.evaluate((args) => window.show(...args), [view, urls, time]);
    const refused = await show(reference);
    const expected = await screenshot(page);
    for (const { view, failures } of checks) {
      const errors = await show(view);
      const actual = await screenshot(page);
      batch.forEach(({ name }, index) => {
        if (refused[index] && errors[index]) return;
        const problem = refused[index]
          ? "the browser cannot show it"
          : (errors[index] ?? difference(expected, actual, index));
        const when = time === undefined ? "" : ` at ${Math.round(time)} ms`;
        if (!problem || failures.has(name)) return;
        failures.set(name, problem + when);
        savePair(expected, actual, index, `${view} ${name}`);
      });
    }
  }
}

function report({ title, required, failures }, total) {
  if (total === 0) return;
  const matches = total - failures.size;
  console.log(`${title}: ${matches} of ${total} match (${((matches / total) * 100).toFixed(1)}%)`);
  for (const [name, problem] of failures) console.log(`  ${name}: ${problem}`);
  if (matches / total < required) process.exitCode = 1;
}

async function run(page, files) {
  const urls = files.map(({ url }) => url);
  const isAnimated = await page.evaluate((all) => window.whichAreAnimated(all), urls);
  const start = (check) => ({ ...check, failures: new Map() });

  // An <img> cannot be paused, so it is no reference for a file that moves.
  const still = files.filter((_, index) => !isAnimated[index]);
  const checks = STATIC_CHECKS.map(start);
  await compare(page, still, "img", checks);
  for (const check of checks) report(check, still.length);

  const moving = files.filter((_, index) => isAnimated[index]);
  const timedChecks = ANIMATED_CHECKS.map(start);
  for (const time of TIMES) await compare(page, moving, "live", timedChecks, time);
  for (const check of timedChecks) report(check, moving.length);
}

const folder = resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? "");
const files = (
  process.argv[2] && existsSync(folder) ? readdirSync(folder, { recursive: true }) : []
)
  .filter((name) => /\.svg$/i.test(name))
  .sort()
  .map((name, index) => ({ name, path: join(folder, name), url: `files/${index}.svg` }));
if (files.length === 0) {
  console.error("Usage: npm run conformance -- FOLDER, where FOLDER holds .svg files");
  process.exit(2);
}

const site = mkdtempSync(join(tmpdir(), "knurl-conformance-"));
// The reference pictures are of untouched files, which must not reach the network.
const server = await serve(site, {
  "Content-Security-Policy": "default-src 'self' data: 'unsafe-inline'",
});
// Text in an image or on a canvas is never smoothed with colour.
const browser = await launchBrowser(["--disable-lcd-text"]);
try {
  await buildSite(site, files);
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(server.url);
  await run(page, files);
} finally {
  await browser.close();
  server.close();
  rmSync(site, { recursive: true });
}
