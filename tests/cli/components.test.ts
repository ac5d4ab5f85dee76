import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { createElement as h } from "react";
import { renderToString } from "react-dom/server";
import ts from "typescript";
import { afterAll, expect, test, vi } from "vitest";
import { launchBrowser } from "../../scripts/browser.js";
import { compile } from "../../src/cli/compile/compile.js";
import { label, square, svg } from "../svg/samples.js";
import { workspace } from "./workspace.js";

const HOSTILE =
  "`${probe()}` {probe()} */ \\\" ' \u2028 </style></title><img src=x onerror=probe()> &amp;";
const escaped = HOSTILE.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

const { convert, path } = workspace({
  "in/badge.svg": svg(
    `<title>Own</title>
    <style>
      :root { --width: 3px } p, g > .a, #ring::before { stroke: url("#paint"); stroke-width: var(--width) }
      @media screen { #ring { animation: pulse 9s } } @keyframes pulse { from, 50.5% { opacity: 0.5 } }
    </style>
    <linearGradient id="paint"><stop stop-color="currentColor"/></linearGradient>
    <g><circle id="ring" class="a" r="9" style="fill:url(#paint);--Mine:1"/></g><use xlink:href="#ring"/>
    <rect><set id="first-one" attributeName="x" to="1" begin="0.5s" dur="1.5s"/>
      <set attributeName="y" to="2" begin="9s; first\\-one.end+1s"/></rect>`,
    'width="1in" height="48" class="own" style="opacity: 0.5"',
  ),
  "in/hostile.svg": svg(
    `<title>${escaped}</title><style>a::after { content: '${escaped.replace("'", "")}' } ${escaped}</style>
    <text id="${escaped}" class="${escaped}" style="--a: ${escaped}" ref="a" key="b" children="c"
      dangerouslySetInnerHTML="d" fill="url(#a) ${escaped}">${escaped}</text>
    <a><set attributename="href" to="javascript:probe()"/></a>`,
  ),
  "in/odd.svg": svg(`<radialGradient fr="1"/><a transform="scale(2)" transform-origin="1 50%"/>
    <path visibility="hidden" stroke-linejoin="arcs" fill-rule="inherit" style="fill-rule: odd; -inkscape-x: 1"/>
    ${label('<font color="red">a</font> <b>b</b><br/><table> <tbody> <tr><td colspan="2">c</td></tr></tbody></table>')}`),
  "in/sized.svg": svg(
    `<style>svg { min-width: 200px; fill: red } #own, .bar { height: 7px !important; stroke: blue }
      div { color: red } body > div, .body { font-size: 9px }</style><rect class="bar"/>
    <foreignObject width="99" height="99"><body xmlns="http://www.w3.org/1999/xhtml"><div>a</div></body></foreignObject>
    <path style="fill: light-dark(black, white)"/>`,
    'id="own" viewBox="0 0 20 10" style="max-width: 12px; width: 291px; color-scheme: light dark"',
  ),
  "in/omit.svg": svg(square()),
  "in/日本.svg": svg(""),
});
const { status } = convert("in", "--out-dir", "out", "--index");
const outfile = path("out.js");
await build({
  entryPoints: [path("out/index.ts")],
  outfile,
  bundle: true,
  format: "esm",
  jsx: "automatic",
  packages: "external",
});
const { Badge, Hostile, Odd, Sized } = await import(pathToFileURL(outfile).href);

const browser = await launchBrowser();
afterAll(() => browser.close());

async function serverRendered(...children) {
  const page = await browser.newPage();
  await page.setContent(
    `<script>probe = () => (window.ran = true)</script>${renderToString(h("main", null, ...children))}`,
  );
  return page;
}

test("the output passes strict tsc", () => {
  const program = ts.createProgram([path("out/index.ts")], {
    strict: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.NodeNext,
  });
  expect([status, ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)]).toEqual(
    [0, []],
  );
});

test("takes a title, props and a ref, and makes a viewBox from the size", () => {
  expect(renderToString(h(Badge))).toMatch(
    /width="96" height="48".*viewBox="0 0 96 48".*<title.*>Own</,
  );
  const markup = renderToString(
    h(Badge, { title: "A < B", width: 9, className: "mine", style: { top: 0 } }),
  );
  for (const part of [
    'role="img"',
    'width="9"',
    'class="own mine"',
    "opacity:0.5;top:0",
    ">A &lt; B<",
  ]) {
    expect(markup).toContain(part);
  }
  expect(markup).not.toContain("height=");
  const ref = () => {};
  expect(Odd.render({}, ref).props.ref).toBe(ref);
});

test("keeps labels and rare attributes, without a warning from React", () => {
  const error = vi.spyOn(console, "error");
  const markup = renderToString(h(Odd));
  for (const part of [
    'fr="1"',
    "transform-origin:1px 50%",
    'visibility="hidden"',
    '"arcs"',
    '<font color="red">a</font> <b>b</b><br/>',
  ]) {
    expect(markup).toContain(part);
  }
  expect(error).not.toHaveBeenCalled();
});

test("each instance refers only to itself, and styles only itself", async () => {
  const page = await serverRendered(h(Badge), h(Badge), h("p", { className: "a" }));
  const { instances, outside } = await page.evaluate(() => ({
    outside: getComputedStyle(document.querySelector("p")).stroke,
    instances: [...document.querySelectorAll("svg")].map((root) => {
      const find = (selector) => root.querySelector(selector);
      const { fill, stroke, strokeWidth } = getComputedStyle(find("circle"));
      root.setCurrentTime(3.5);
      return {
        ids: [...root.querySelectorAll("[id]")].map(({ id }) => id),
        references: [fill, stroke, find("use").href.baseVal],
        strokeWidth,
        frames: find("circle").getAnimations()[0].effect.getKeyframes().length,
        y: find("rect").y.animVal.value,
      };
    }),
  }));
  expect(outside).toBe("none");
  expect(new Set(instances.flatMap(({ ids }) => ids)).size).toBe(6);
  for (const {
    ids: [paint, ring],
    ...instance
  } of instances) {
    const references = [`url("#${paint}")`, `url("#${paint}")`, `#${ring}`];
    expect(instance).toEqual({ references, strokeWidth: "3px", frames: 3, y: 2 });
  }
});

test("text in a file stays text, in the code and in a server's HTML", async () => {
  globalThis.probe = vi.fn();
  const page = await serverRendered(h(Hostile));
  expect(globalThis.probe).not.toHaveBeenCalled();
  expect(
    await page.evaluate(() => [
      window.ran,
      document.querySelectorAll("img, [attributeName], [ref], [children]").length,
      document.querySelector("title").textContent,
      document.querySelector("text").textContent,
      document.querySelector("text").classList.value,
    ]),
  ).toEqual([undefined, 0, HOSTILE, HOSTILE, HOSTILE]);
});

const styleIn = (page, selector, ...names) =>
  page.$eval(selector, (one, list) => list.map((name) => getComputedStyle(one)[name]), names);

test("the size asked for beats the root's own styles, which still apply otherwise", async () => {
  const page = await serverRendered(h(Sized, { width: 100 }));
  expect(await styleIn(page, "svg", "width", "height", "fill", "stroke")).toEqual([
    "100px",
    "50px",
    "rgb(255, 0, 0)",
    "rgb(0, 0, 255)",
  ]);
  expect(await styleIn(page, "rect", "height")).toEqual(["7px"]);
});

test("a file with light and dark styles follows the page, not the system", async () => {
  const page = await serverRendered(h(Sized), h("p", { style: { colorScheme: "dark" } }, h(Sized)));
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await styleIn(page, "main > svg path", "fill")).toEqual(["rgb(0, 0, 0)"]);
  await page.emulateMedia({ colorScheme: "light" });
  expect(await styleIn(page, "p path", "fill")).toEqual(["rgb(255, 255, 255)"]);
});

test("a label's body takes the rules for body, and not those for div", async () => {
  const page = await serverRendered(h(Sized));
  const look = (selector) => styleIn(page, selector, "color", "margin", "fontSize");
  expect(await look("svg div")).toEqual(["rgb(0, 0, 0)", "8px", "16px"]);
  expect(await look("svg div div")).toEqual(["rgb(255, 0, 0)", "0px", "9px"]);
});

const codeOf = async (source, options) =>
  (await compile(source, "A", { optimize: true, currentColor: false, limits: {}, ...options }))
    .code;

test("svgo shortens paths, but keeps the digits that a small one needs", async () => {
  const source = svg('<g id="unused"><path d="M 10.1234567,10 L 90,10"/></g>');
  expect(await codeOf(source)).toMatch(/>\n {6}<path d="M10.123 10H90" \/>/);
  expect(await codeOf(source, { optimize: false })).toMatch(
    /<g id=.*\n.*"M 10.1234567,10 L 90,10"/,
  );
  expect(await codeOf(svg('<path transform="scale(9999)" d="M0 0H0.00123"/>'))).toContain(".00123");
});

test.each([
  [
    'viewBox="13.4041 52.5201 0.0012 0.0009"',
    "M13.40424 52.52024L13.40516 52.52046L13.4045 52.5209Z",
  ],
  ['viewBox="13.4041 52.5201 0.0012 0.0009"', "M0 0L13.40516 52.52046H90Z"],
  ['viewBox="0 0 99 99"', "m13.40424 52.52024a.0004.0004 0 01.0009.0002v.0004z"],
])("a small path far from the origin stays as it is written (%#)", async (view, d) => {
  expect(await codeOf(svg(`<path d="${d}"/>`, view))).toContain(`d="${d}"`);
});

test("a large path keeps the digits that a transform magnifies", async () => {
  const source = svg('<path transform="scale(1e4)" d="M0 0H90V.00123"/>', 'viewBox="0 0 99 99"');
  expect(await codeOf(source)).toContain(".00123");
});

test("--current-color replaces solid paints, and leaves masks and references", async () => {
  const source = svg(`<style>a { stroke: red !important }</style><mask><rect fill="#fff"/></mask>
    <path fill="none" stroke="red"/><path fill="url(#a)" style="stroke: rgb(1, 2, 3)"/>`);
  const code = await codeOf(source, { currentColor: true });
  expect(code.match(/(fill|stroke)[=:] ?["{`]*[\w#!]+/g)).toEqual([
    'fill="currentColor',
    "stroke:currentColor!important",
    'fill="#000',
    'fill="#fff',
    'fill="none',
    'stroke="currentColor',
    "fill={`url",
    'stroke: "currentColor',
  ]);
});

test("--keep-ids keeps each name, and each named element, for the page to style", async () => {
  const { convert } = workspace({
    "plant.svg": svg(
      `<desc id="about"/><g id="1 pump.a"><g data-cell-id="cell"><g inkscape:label="Tank &amp; lid">
      <path id="path7" inkscape:label="Pipe" data-cell-id="other" d="M0 0H9"/><path id="empty"/><g/></g></g></g>
      <use id="copy" href="#path7"/>`,
      'id="plant" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"',
    ),
  });
  const namesIn = ({ stdout }) =>
    Array.from(stdout.matchAll(/data-id=\{?"(.*?)"/g), ([, name]) => name);
  const kept = convert("plant.svg", "--keep-ids");
  expect(namesIn(kept)).toEqual([
    "plant",
    "about",
    "1 pump.a",
    "cell",
    "Tank & lid",
    "path7",
    "empty",
    "copy",
  ]);
  expect(kept.stdout).toMatch(/<path id=\{`\$\{id\}_0`\}.*data-label="Pipe"/);
  expect(namesIn(convert("plant.svg"))).toEqual([]);
});

test("--max-copies changes the limit on what use adds", () => {
  const level = (n) => `<g id="g${n + 1}">${`<use href="#g${n}"/>`.repeat(6)}</g>`;
  const { convert } = workspace({
    "a.svg": svg(`<path id="g0"/>${[0, 1, 2, 3].map(level).join("")}`),
  });
  expect(convert("a.svg").status).toBe(0);
  expect(convert("a.svg", "--max-copies", "9").stderr).toContain("maxCopies");
});
