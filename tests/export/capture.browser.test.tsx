import { render } from "@testing-library/react";
import { exportSvg, generateSvg, svgToPng } from "knurl/export";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { commands } from "vitest/browser";
import { capture, show } from "./compare.js";

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");

describe("nothing is lost in silence", () => {
  test.each([
    ["mask-image:linear-gradient(#000,#0000)", "mask"],
    ["clip-path:circle(40%)", "clip-path"],
    ["filter:blur(2px)", "CSS filter"],
    ["backdrop-filter:blur(2px)", "backdrop filter"],
    ["writing-mode:vertical-rl", "vertical text"],
    ["background:linear-gradient(red,blue)", "CSS background image"],
    ["text-shadow:0 0 2px red", "text shadow"],
    ["transform:rotateY(40deg)", "3D transform"],
    ["display:list-item;list-style:inside hebrew", '"hebrew" numbering'],
  ])("%s", async (style, what) => {
    const { warnings } = await capture(show(`<p style="${style}">Pump</p>`));
    expect(warnings).toEqual([`The ${what} of a <p> was left out.`]);
  });

  test("a pseudo-element's picture and filter, and a first letter's style", async () => {
    const { warnings } = await capture(
      show(
        `<style>p::after{content:"a" url("data:,");filter:blur(1px)} p::first-letter{color:red}</style><p>Pump</p>`,
      ),
    );
    expect(warnings.join()).toMatch(
      /::first-letter.*url in the ::after.*filter of a <p>'s ::after/,
    );
  });

  test("a canvas is embedded, unless it reads as blank, as WebGL's does", async () => {
    const element = show("<canvas width=9 height=9></canvas><canvas width=9 height=9></canvas>");
    element.firstChild.getContext("2d").fillRect(0, 0, 9, 9);
    const { file, warnings } = await capture(element);
    expect(file.querySelectorAll("image")).toHaveLength(1);
    expect(warnings).toEqual([expect.stringContaining("preserveDrawingBuffer")]);
    // It can still become a canvas of any kind.
    expect(element.lastChild.getContext("bitmaprenderer")).not.toBeNull();
  });

  test("what does not show draws no warning, and takes no space", async () => {
    const { file, texts, warnings } = await capture(
      show(`<p style="visibility:hidden;filter:blur(1px);width:900px">Sizer</p>
        <div style="height:9px;overflow:hidden"><p style="margin-top:99px;filter:blur(1px)">Below</p></div>`),
    );
    expect([warnings, texts, file.documentElement.getAttribute("width")]).toEqual([[], [], "240"]);
  });
});

test("text that the screen hides behind dots is never written", async () => {
  const { svg, texts } = await capture(
    show(`<style>input,textarea,p,text{-webkit-text-security:disc} p::after{content:"secret"}</style>
      <input value="secret"><textarea>secret</textarea><p><b>secret</b></p>
      <svg height="20"><text y="9">secret</text></svg>`),
  );
  expect(svg).not.toContain("secret");
  expect(texts).toEqual(Array(5).fill("••••••"));
});

describe("work follows the input", () => {
  /** Captures an element, and counts the computed styles that were read. */
  async function counted(element) {
    const read = vi.spyOn(window, "getComputedStyle");
    const result = await capture(element);
    const reads = read.mock.calls.length;
    read.mockRestore();
    return { ...result, reads };
  }

  test("a definition is captured once, however often and in whatever fill it is used", async () => {
    const readsFor = async (size) => {
      const { reads, file } = await counted(
        show(`<svg><defs><linearGradient id="g${size}">${repeat(size, () => "<stop/>")}</linearGradient>
          <g id="s${size}">${repeat(size, () => "<path/>")}</g></defs>
          ${repeat(100, (n) => `<rect fill="url(#g${size})"/><use href="#s${size}" fill="rgb(${n} 0 0)"/>`)}</svg>`),
      );
      expect(file.querySelectorAll("stop, path")).toHaveLength(2 * size);
      return reads;
    };
    expect((await readsFor(64)) / (await readsFor(1))).toBeLessThan(2);
  });

  test("nested patterns cost what their markup does", async () => {
    const pattern = (n) =>
      `<pattern id="p${n}">${repeat(2, () => `<rect fill="url(#p${n + 1})"/>`)}</pattern>`;
    const { file, reads } = await counted(
      show(`<svg>${repeat(12, pattern)}<pattern id="p12"/><rect fill="url(#p0)"/></svg>`),
    );
    expect(file.querySelectorAll("pattern")).toHaveLength(13);
    expect(reads).toBeLessThan(1000);
  });

  test.each([
    ["rows", repeat(2000, (n) => `<div style="background:gold">Row ${n}</div>`)],
    [
      "lines of one text",
      `<pre style="margin:0;font:inherit">${repeat(2000, (n) => `Row ${n}\n`)}</pre>`,
    ],
  ])("a scrolled list writes only the %s that show", async (_, rows) => {
    const element = show(`<div style="height:60px;line-height:20px;overflow:hidden">${rows}</div>`);
    element.firstChild.scrollTop = 20_000;
    const { svg, texts } = await capture(element);
    expect(texts).toEqual(["Row 1000", "Row 1001", "Row 1002"]);
    expect(svg.length).toBeLessThan(2000);
  });
});

test("reading a use leaves no transition running on the page", async () => {
  const element = show(`<style>.a{fill:currentColor;transition:fill 9s}</style>
    <svg><path id="shown" class="a" d="M0 0H9V9"/><use href="#shown" color="red"/></svg>`);
  const { file } = await capture(element);
  expect(file.querySelector("defs path").getAttribute("fill")).toBe("#ff0000");
  expect(getComputedStyle(element.querySelector("path")).fill).toBe("rgb(0, 0, 0)");
  expect(element.querySelector("path").getAnimations()).toEqual([]);
});

test("a label's bytes do not depend on where it is, or on a scaled parent", async () => {
  const label = <p style={{ width: 77.7, margin: 0, border: "1px solid" }}>Flow rate in</p>;
  const [plain, moved] = [{}, { margin: 33.3, scale: "0.7" }].map((style) =>
    render(<div style={style}>{label}</div>).container.querySelector("p"),
  );
  expect(await exportSvg(moved)).toBe(await exportSvg(plain));
});

describe("svgToPng", () => {
  async function firstPixel(svg, options) {
    const canvas = new OffscreenCanvas(1, 1).getContext("2d");
    canvas.drawImage(await createImageBitmap(await svgToPng(svg, options)), 0, 0);
    return canvas.getImageData(0, 0, 1, 1).data.join();
  }

  test("draws a foreignObject", async () => {
    const svg = await generateSvg(
      <svg width={9} height={9}>
        <foreignObject width={9} height={9}>
          <div style={{ height: 9, background: "#f00" }} title="100% é" />
        </foreignObject>
      </svg>,
    );
    expect(await firstPixel(svg)).toBe("255,0,0,255");
  });

  test("a file with light and dark styles follows the page, not the system", async () => {
    await commands.emulateMedia({ colorScheme: "dark" });
    onTestFinished(() => commands.emulateMedia({ colorScheme: null }));
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" style="color-scheme:light dark"><rect width="9" height="9" style="fill:light-dark(red,blue)"/></svg>`;
    expect(await firstPixel(svg)).toBe("255,0,0,255");
  });

  test("a non-scaling stroke grows with `scale`, as on a dense screen", async () => {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" width="9" height="9"><path d="M1 0V9" stroke="red" stroke-width="2" vector-effect="non-scaling-stroke"/></svg>`;
    expect(await firstPixel(svg, { scale: 4 })).toBe("255,0,0,255");
  });

  test("takes its size from the root, not from a comment before it", async () => {
    const svg = `<!-- <svg width="1" height="1"> --><svg xmlns="http://www.w3.org/2000/svg" width="1in" height="1e1"/>`;
    const { width, height } = await createImageBitmap(await svgToPng(svg));
    expect([width, height]).toEqual([96, 10]);
  });
});
