// Usage: npm run bind-diagrams -- FOLDER_OR_FILE...
// Binds other platforms' drawings, unedited, as their own configurations bind them. A configuration
// is a .yaml or .css file with the drawing's name. Pictures are saved in screenshots/diagrams.
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { parse } from "yaml";
import { launchBrowser } from "../browser.js";
import { serve } from "../serve.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const readIfThere = (path) => (existsSync(path) ? readFileSync(path, "utf8") : "");

const files = process.argv
  .slice(2)
  .flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : path,
  )
  .filter((path) => path.endsWith(".svg"));
if (files.length === 0) throw new Error("Give a folder of SVG files.");

const site = mkdtempSync(join(tmpdir(), "knurl-diagrams-"));
await build({
  entryPoints: [here("page.jsx")],
  alias: { knurl: here("../../src/index.ts") },
  define: { "process.env.NODE_ENV": '"development"' },
  jsx: "automatic",
  bundle: true,
  outdir: site,
});
writeFileSync(
  join(site, "index.html"),
  '<!doctype html><link rel="stylesheet" href="page.css"><body><script src="page.js"></script>',
);
const [server, browser] = [await serve(site), await launchBrowser()];

try {
  for (const file of files) {
    const page = await browser.newPage({ viewport: { width: 1240, height: 900 } });
    const problems = [];
    page.on("console", (message) => message.type() === "warning" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(error.message));
    await page.goto(server.url);
    const { entries, unexpressed } = await page.evaluate((drawing) => window.bind(drawing), {
      src: readFileSync(file, "utf8"),
      config: parse(readIfThere(file.replace(/svg$/, "yaml"))),
      css: readIfThere(file.replace(/svg$/, "css")),
    });
    const path = here(`../../screenshots/diagrams/${basename(file, ".svg")}.png`);
    await page.locator(".knurl-svg-image").screenshot({ path });
    await page.close();

    if (entries === 0) problems.push("It is of no kind that this script can bind.");
    console.log(`${basename(file)}: ${entries} entries, ${problems.length} problems`);
    for (const problem of problems) console.log(`  ${problem}`);
    for (const note of unexpressed) console.log(`  Not expressed: ${note}`);
    if (problems.length > 0) process.exitCode = 1;
  }
} finally {
  await browser.close();
  server.close();
  rmSync(site, { recursive: true });
}
