// An app as it is bundled and served: what it downloads, and what its policies let through.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { PNG } from "pngjs";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { SvgImage } from "knurl";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../scripts/browser.js";
import { serve } from "../../scripts/serve.js";
import { compile } from "../../src/cli/compile/compile.js";
import { BLOCK_FONT } from "./blockFont.js";
import { LIME_IMAGE, square, svg } from "./samples.js";

const SELF = "default-src 'self'";
const folder = mkdtempSync(join(tmpdir(), "knurl-policies-"));
let browser;

beforeAll(async () => {
  await build({
    entryPoints: ["tests/svg/page/main.jsx"],
    alias: { knurl: "./src/index.ts" },
    define: { "process.env.NODE_ENV": '"production"' },
    jsx: "automatic",
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: folder,
  });
  const html = '<!doctype html><body><script type="module" src="main.js"></script>';
  writeFileSync(join(folder, "index.html"), html);
  writeFileSync(join(folder, "favicon.ico"), "");
  browser = await launchBrowser();
}, 60_000);

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function open(policy) {
  const server = await serve(folder, { "Content-Security-Policy": policy });
  const page = await browser.newPage({ viewport: { width: 116, height: 116 } });
  onTestFinished(() => page.close().finally(server.close));
  const scripts = [];
  page.on("request", (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.endsWith(".js")) scripts.push(readFileSync(join(folder, pathname), "utf8"));
  });
  await page.goto(server.url);
  return {
    page,
    show: (props) => page.evaluate((given) => window.show(given), props),
    violations: () => page.evaluate(() => [...window.violations]),
    hasDownloaded: (module) => scripts.some((script) => script.includes(`// ${module}`)),
    async isLime() {
      const { data, width } = PNG.sync.read(await page.screenshot());
      const at = (58 * width + 58) * 4;
      return data.subarray(at, at + 3).join() === "0,255,0";
    },
  };
}

test.each([
  ["a rule", `<style>rect { fill: lime }</style>${square("")}`],
  ["a style attribute", square('style=" fill: lime "')],
])("a vector with %s works under default-src 'self'", async (_, body) => {
  const app = await open(SELF);
  expect(await app.show({ src: svg(body), width: 100 })).toBe("ready");
  expect([await app.isLime(), await app.violations()]).toEqual([true, []]);
});

const FONT = `<style>@font-face { font-family: a; src: url(${BLOCK_FONT}) }</style>
  <text y="100" fill="lime" font-size="100" font-family="a">A</text>`;

test.each([
  ["a raster", "img-src", { src: svg(square()), mode: "raster" }],
  ["an image", "img-src", { src: svg(`<image href="${LIME_IMAGE}" width="100" height="100"/>`) }],
  ["a font", "font-src", { src: svg(FONT) }],
  ["a data: URL", "connect-src", { src: LIME_IMAGE }],
])("%s needs %s data:, and no more", async (_, directive, props) => {
  const strict = await open(SELF);
  await strict.show(props);
  await expect.poll(strict.violations, { timeout: 10_000 }).toEqual([directive]);
  const allowing = await open(`${SELF}; ${directive} data:`);
  await allowing.show(props);
  await expect.poll(allowing.isLime, { timeout: 10_000 }).toBe(true);
  expect(await allowing.violations()).toEqual([]);
});

test("a compiled component has a style element only if its file has rules", async () => {
  const options = { optimize: false, currentColor: false, limits: {} };
  const codeOf = async (body) => (await compile(svg(body), "Sample", options)).code;
  expect(await codeOf(`<style>rect:hover { fill: lime }</style>${square()}`)).toContain("<style");
  expect(await codeOf(square())).not.toContain("<style");
});

test("on a server, a size becomes a style attribute, and a class does not", () => {
  const html = (props) => renderToString(createElement(SvgImage, { src: "a", alt: "", ...props }));
  expect(html({ width: 10 })).toContain("style=");
  expect(html({ className: "wide" })).not.toContain("style=");
});

test("works under Trusted Types, and leaves DOMPurify's policy name to the app", async () => {
  const app = await open("require-trusted-types-for 'script'; trusted-types dompurify");
  for (const mode of ["vector", "raster"]) {
    await app.page.reload();
    expect(await app.show({ src: svg(`${square()}<text>&nbsp;</text>`), mode })).toBe("ready");
    expect([await app.isLime(), await app.violations()]).toEqual([true, []]);
  }
  const name = await app.page.evaluate(() => trustedTypes.createPolicy("dompurify", {}).name);
  expect(name).toBe("dompurify");
});

test("DOMPurify and HTML's entities are downloaded only for a file that needs them", async () => {
  const app = await open(SELF);
  const downloaded = () =>
    ["node_modules/dompurify", "node_modules/entities"].map(app.hasDownloaded);
  await app.show({ src: svg("<text>&amp;</text>"), options: { trusted: true } });
  expect(downloaded()).toEqual([false, false]);
  await app.show({ src: svg("<text>&amp;</text>") });
  expect(downloaded()).toEqual([true, false]);
  await app.show({ src: svg("<text>&nbsp;</text>") });
  expect(downloaded()).toEqual([true, true]);
});

test("a diagram's code is downloaded only for a diagram, and needs no looser policy", async () => {
  const app = await open(SELF);
  const src = svg(square('id="a"'));
  await app.show({ src });
  expect(app.hasDownloaded("src/diagram/binding")).toBe(false);
  await app.page.reload();
  await app.show({
    src,
    width: 100,
    zoomable: true,
    elements: { a: { fill: "lime", level: 0.9, label: "A" } },
  });
  expect(app.hasDownloaded("src/diagram/binding")).toBe(true);
  expect([await app.isLime(), await app.violations()]).toEqual([true, []]);
});

test.each(["diagram", "engine", "purify", "decode"])(
  "if the %s chunk fails, the fallback shows, and the next `src` asks for it again",
  async (chunk) => {
    const app = await open(SELF);
    const props = (id) => ({
      src: svg(`${square(`id="${id}"`)}<text>&nbsp;</text>`),
      width: 100,
      fallback: "Offline",
      elements: { [id]: { fill: "lime" } },
    });
    await app.page.route(`**/${chunk}-*.js*`, (route) => route.abort());
    expect(await app.show(props("a"))).toBe("network");
    await expect.poll(() => app.page.textContent(".knurl-svg-image")).toBe("Offline");
    expect(await app.page.locator("rect").count()).toBe(0);
    await app.page.unrouteAll();
    expect([await app.show(props("b")), await app.isLime()]).toEqual(["ready", true]);
  },
);
