import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readSvg } from "../../src/svg/reader/read.js";
import { elementsOf, textOf } from "../../src/svg/reader/tree.js";
import { entityBomb, svg, useBomb } from "./samples.js";

const read = (content, options = {}) => readSvg(content, options, (reference) => reference);
const failure = (content, options) => read(content, options).catch((error) => error);
const declared = (encoding, markup) => `<?xml version="1.0" encoding="${encoding}"?>\n${markup}`;

describe("encodings", () => {
  const markup = svg("<text>Größe 5 €</text>");
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const windows1252 = (text) => Buffer.from(text.replace("€", "\x80"), "latin1");

  test.each(
    Object.entries({
      "UTF-8": Buffer.from(markup),
      "UTF-8 with a BOM": Buffer.from(`\ufeff${markup}`),
      "a BOM, which outranks the declaration": Buffer.from(`\ufeff${declared("latin1", markup)}`),
      "UTF-8 that claims to be UTF-16": Buffer.from(declared("UTF-16", markup)),
      "UTF-16LE": utf16(`\ufeff${markup}`),
      "UTF-16BE": utf16(`\ufeff${markup}`).swap16(),
      "UTF-16LE without a BOM": utf16(markup),
      "UTF-16BE without a BOM": utf16(markup).swap16(),
      "declared windows-1252": windows1252(declared("windows-1252", markup)),
      "a declaration after blank lines": windows1252(`\r\n\r\n${declared("cp1252", markup)}`),
      gzip: gzipSync(markup),
      "gzip around UTF-16": gzipSync(utf16(`\ufeff${markup}`)),
      "a string with a BOM": `\ufeff${markup}`,
    }),
  )("reads %s", async (_, content) => {
    expect(textOf((await read(content)).root.children[0])).toBe("Größe 5 €");
  });

  test("does not guess at an undeclared code page", async () => {
    expect(await failure(windows1252(svg("\n\n<text>é</text>")))).toMatchObject({
      code: "encoding",
      message: expect.stringContaining("Line 3 is not valid utf-8"),
    });
  });
});

test.each([
  ["", "not-svg", "empty"],
  [Buffer.from("\x89PNG\r\n", "latin1"), "not-svg", "a PNG image"],
  [gzipSync("%PDF-1.7"), "not-svg", "a PDF document"],
  ["<!doctype html>\n<title>Not found</title>", "not-svg", "an HTML page"],
  [Buffer.from('{"error":1}'), "not-svg", 'starts with "{'],
  ["<feed/>", "not-svg", "<feed>"],
  [Buffer.from("II*\0\x08\0\0\0\xfe", "latin1"), "not-svg", "TIFF"],
  [Buffer.from("MM\0*\0\0\0\x08\xfe", "latin1"), "not-svg", "TIFF"],
  [Buffer.from("8BPS\0\x01\xfe", "latin1"), "not-svg", "Photoshop"],
  [Buffer.from("\xd0\xcf\x11\xe0\0\0", "latin1"), "not-svg", "binary"],
  ['<?xml version="1.0"?><mxfile><diagram/></mxfile>', "not-svg", "Export it from draw.io"],
  ['<svg xmlns="urn:other"/>', "not-svg", "namespace"],
  [gzipSync(svg("<g/>")).subarray(0, 30), "encoding", "gzip"],
  [Buffer.from(declared("klingon", svg(""))), "encoding", '"klingon"'],
  [svg("\n<g>\n"), "xml", "line 3: expected </g>"],
  [svg("\r\n\r\n<g a=1/>"), "xml", "line 3: <g> has a malformed attribute"],
  [svg('<g a="1" a="2"/>'), "xml", '"a" is given twice'],
  [svg("<text>\nR & D</text>"), "xml", "line 2"],
  [svg("<text>&#0;</text>"), "xml", "&#0;"],
  [svg("\x01"), "xml", "control character"],
  ["<svg><g>", "xml", "<g> is never closed"],
  [`${svg("")}\n<svg/>`, "xml", "line 2: there is more content"],
  [`<!DOCTYPE svg [<!ENTITY a "&a;">]>\n${svg("&a;")}`, "xml", "line 2: the entity &a; refers"],
  [`<!DOCTYPE svg [<!ENTITY a SYSTEM "notes.txt">]>${svg("&a;")}`, "xml", "not a known entity"],
  [`<!DOCTYPE svg [<!ENTITY a "\n\n">]>${svg("&a;&a;<")}`, "xml", "line 3"],
])("names the cause of a failure: %#", async (content, code, cause) => {
  expect(await failure(content)).toMatchObject({ code, message: expect.stringContaining(cause) });
});

test("expands entities in text, attributes and markup, but not in CDATA", async () => {
  const { root } = await read(
    `<!DOCTYPE svg [<!-- it's ]> --><!ENTITY q '"a"'><!ENTITY g "<g class='&q;'/>">]>` +
      svg("&g;<text>&q;&amp;&#x41;<![CDATA[&q;<]]></text>"),
  );
  expect(root.children[0].attributes).toEqual({ class: '"a"' });
  expect(textOf(root.children[1])).toBe('"a"&A&q;<');
});

describe("limits", () => {
  const nested = (depth) => svg("<g>".repeat(depth - 1) + "</g>".repeat(depth - 1));
  const chain = (length) =>
    svg(Array.from({ length }, (_, i) => `<use id="u${i}" href="#u${i + 1}"/>`).join(""));

  test.each([
    ["a gzip bomb", () => gzipSync(svg(" ".repeat(20_000_000))), "too-large"],
    ["an entity bomb", () => entityBomb(9, "lol"), "too-large"],
    ["an entity bomb of elements", () => entityBomb(6, "<g/>"), "too-many-elements"],
    ["deep nesting", () => nested(1025), "too-deep"],
    ["a long chain of use", () => chain(5000), "too-deep"],
    ["a use bomb", () => useBomb(9), "too-many-elements"],
    ["a kilobyte of nested use", () => useBomb(5), "too-many-elements"],
    ["deeply nested rules", () => svg(`<style>${"g{".repeat(1025)}</style>`), "too-deep"],
    ["a deep selector", () => svg(`<style>${":is(}".repeat(1025)}</style>`), "too-deep"],
    ["the same, percent-encoded", () => useBomb(9).replaceAll("#g", " #%67"), "too-many-elements"],
  ])("refuses %s by default", async (_, content, code) => {
    expect(await failure(content())).toMatchObject({ name: "SvgError", code });
  });

  test("an entity bomb that expands to an empty string is cheap", async () => {
    expect((await read(entityBomb(30, ""))).root.children).toEqual([]);
  });

  test.each([
    ["maxBytes", svg("<g/>"), svg("<g/>").length],
    ["maxDepth", nested(1024), 1024],
    ["maxElements", useBomb(1), 23],
  ])("%s is exact, and `trusted` lifts it", async (name, content, needed) => {
    await read(content, { [name]: needed });
    await read(content, { [name]: 1, trusted: true });
    expect((await failure(content, { [name]: needed - 1 })).message).toContain(name);
    expect((await failure(content, { [name]: NaN })).code).toBe("invalid-argument");
  });

  test("a large drawing may copy much more than a small one", async () => {
    const valve = `<g id="valve">${'<path d="M0 0h10v10z"/>'.repeat(40)}</g>`;
    await read(svg(valve + '<use href="#valve" x="100" y="100"/>'.repeat(3000)));
  });

  test("maxCopies is exact, and `trusted` lifts it", async () => {
    const content = svg(`<g id="a">${"<g/>".repeat(99)}</g>${'<use href="#a"/>'.repeat(100)}`);
    const needed = 100 * 100 - content.length;
    await read(content, { maxCopies: needed });
    await read(content, { maxCopies: 1, trusted: true });
    expect((await failure(content, { maxCopies: needed - 1 })).message).toContain("maxCopies");
  });

  test("a file beyond the engine's own stack is still an SvgError", async () => {
    expect((await failure(nested(100_000), { trusted: true })).code).toBe("too-large");
  });

  test("cuts every loop of use, and only loops", async () => {
    const { root } = await read(
      svg(`<use href="#inner"/><g id="a"><use id="inner" href="#a"/></g>
        <g id="b"><use href="#c"/></g><g id="c"><use href="#b"/></g>`),
    );
    const links = elementsOf(root).filter(({ name }) => name === "use");
    expect(links.map(({ attributes }) => attributes.href)).toEqual([
      "#inner",
      undefined,
      "#c",
      undefined,
    ]);
  });
});

test("reads an embedded font of many megabytes, quoted or not", async () => {
  const url = `data:font/ttf;base64,${"A".repeat(6_000_000)}`;
  const css = `@font-face { src: url(${url}), url("${url}") }`;
  const { root, removed } = await read(svg(`<style>${css}</style>`));
  expect([textOf(root.children[0]).length, removed]).toEqual([css.length, []]);
});
