import { render, waitFor } from "@testing-library/react";
import { motionValue } from "framer-motion";
import { SvgImage, useSvgDiagram, useSvgRenderer } from "knurl";
import { exportSvg, svgToPng } from "knurl/export";
import { Profiler, StrictMode, Suspense, use, useEffect, useRef } from "react";
import { describe, expect, test, vi } from "vitest";
import { nextFrame } from "../support/input.js";
import { canvas, photograph, watchRequests } from "../svg/pixels.js";
import { pictureIn, repeat, square, svg } from "../svg/samples.js";
import { BLACK, cell, LIME, node, quiet, showDiagram, styleOf } from "./drawings.js";

const column = (x, attributes = "") => `<rect x="${x}" width="25" height="100" ${attributes}/>`;

async function columnsOf(root) {
  const colorAt = await photograph(root);
  return [12, 37, 62, 87].map((x) => colorAt(x, 50));
}

describe("keys", () => {
  test("match ids with any characters, draw.io cells and Inkscape labels", async () => {
    const body = [
      column(0, 'id="light.main hall"'),
      column(25, 'id="100%"'),
      column(50, 'data-cell-id="a-1"'),
      column(75, 'id="rect7" inkscape:label="Tank"'),
    ];
    const names = ["light.main hall", "100%", "a-1", "Tank"];
    const elements = Object.fromEntries(names.map((name) => [name, { fill: "lime" }]));
    const { root } = await showDiagram(body.join(""), { elements });
    expect(await columnsOf(root)).toEqual(["lime", "lime", "lime", "lime"]);
  });

  test("an unknown one warns once, with the nearest names", async () => {
    const warn = quiet();
    const body = ["tank", "pump", "valve", "pumps", "heater"].map((id) => `<g id="${id}"/>`);
    const { update } = await showDiagram(body.join(""), { elements: { pmup: {} } });
    update({ elements: { pmup: { fill: "red" } } });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"pmup".*are "pump", "pumps"/)]]);
  });

  test("a raster warns that they need a vector", async () => {
    const warn = quiet();
    await showDiagram(square('id="a"'), { mode: "raster", elements: { a: { fill: "red" } } });
    expect(warn.mock.calls).toEqual([[expect.stringContaining("`elements` needs a vector")]]);
  });
});

describe("paint", () => {
  test("overrides attributes, styles and rules, skips `none`, and can be removed", async () => {
    const body = `<style>.a { fill: red !important }</style><g id="g">${column(0, 'fill="red"')}
      ${column(25, 'style="fill: red"')}${column(50, 'class="a"')}<g fill="none">${column(75)}</g></g>`;
    const { root, update } = await showDiagram(body, { elements: { g: { fill: "lime" } } });
    expect(await columnsOf(root)).toEqual(["lime", "lime", "lime", "white"]);
    update({ elements: { g: {} } });
    expect(await columnsOf(root)).toEqual(["red", "red", "red", "white"]);
  });

  test("leaves a group's labels, and paints a label that is named", async () => {
    const body = `<g id="g"><rect/><text>a</text></g><text id="t"><tspan fill="red">b</tspan></text>${cell("c", 0, "c")}`;
    const elements = { g: { fill: "lime" }, t: { fill: "lime" }, c: { fill: "lime" } };
    const { part } = await showDiagram(body, { elements });
    const fills = ["#g rect", "#g text", "tspan", "[data-cell-id] rect"].map(
      (one) => styleOf(part(one)).fill,
    );
    expect([...fills, styleOf(part("div div")).color]).toEqual([LIME, BLACK, LIME, LIME, BLACK]);
  });

  test("a stroke goes only where there is one", async () => {
    const body = '<g id="g"><line stroke="red"/><rect/></g>';
    const { part } = await showDiagram(body, { elements: { g: { stroke: "lime" } } });
    expect([styleOf(part("line")).stroke, styleOf(part("rect")).stroke]).toEqual([LIME, "none"]);
  });

  test("an inner part wins over its group, in whatever order they come and go", async () => {
    const body = `<g id="g">${square('id="a"')}</g>`;
    const [g, a] = [{ fill: "blue" }, { fill: "lime" }];
    const { part, update } = await showDiagram(body, { elements: { a, g } });
    const seen = [{ a, g }, { g }, { g, a }, { a }, {}].map((elements) => {
      update({ elements });
      return styleOf(part("#a")).fill;
    });
    expect(seen).toEqual([LIME, "rgb(0, 0, 255)", LIME, LIME, BLACK]);
  });

  test("reaches through one `use`, and no other", async () => {
    const body = `<style>#lamp .glass { fill: red }</style>
      <defs><g id="pane">${column(0)}</g></defs>
      <symbol id="lamp">${column(0, 'class="glass"')}<use href="#pane" x="25" fill="none"/></symbol>
      <use id="one" href="#lamp"/><use href="#lamp" x="50"/>`;
    const { root, update } = await showDiagram(body, { elements: { one: { fill: "lime" } } });
    expect(await columnsOf(root)).toEqual(["lime", "white", "red", "white"]);
    update({ elements: {} });
    expect(await columnsOf(root)).toEqual(["red", "white", "red", "white"]);
  });

  test("a clone does not show its original's state", async () => {
    const body = `<g id="g">${column(0, 'id="a" fill="red"')}</g><use href="#g" x="25"/>`;
    const { root } = await showDiagram(body, { elements: { a: { fill: "lime" } } });
    expect((await columnsOf(root)).slice(0, 2)).toEqual(["lime", "red"]);
  });

  test("lights a shape that is drawn fully transparent", async () => {
    const body = square('id="a" style="fill-opacity: 0"');
    const { root } = await showDiagram(body, { elements: { a: { fill: "lime" } } });
    expect((await photograph(root))(50, 50)).toBe("lime");
  });

  test("takes the page's variables", async () => {
    const elements = { a: { fill: "var(--knurl-danger)" } };
    const { part } = await showDiagram(square('id="a"'), { elements });
    expect(styleOf(part("#a")).fill).toBe("rgb(208, 36, 36)");
  });

  test("a value makes no request, and a bad one gives the file's look", async () => {
    const [warn, requests] = [quiet(), watchRequests()];
    const style = { "--far": "url(/probe.svg#a)" };
    const { part, update } = await showDiagram(square('id="a"'), { style, elements: {} });
    const values = [
      "url(/probe.svg#a)",
      String.raw`\75rl(/probe.svg#a)`,
      "var(--far)",
      "red; scale: 9",
    ];
    for (const fill of values) {
      update({ elements: { a: { fill: "lime" } } });
      update({ elements: { a: { fill, opacity: NaN } } });
      await nextFrame();
      expect(styleOf(part("#a"))).toMatchObject({ fill: BLACK, scale: "none", rotate: "none" });
    }
    expect([await requests(), warn.mock.calls.length]).toEqual([[], 2]);
  });
});

describe("text", () => {
  const LINES = `<text id="t" x="5"><title>Tip</title><tspan x="5" y="20" font-size="9">One <tspan>more</tspan></tspan><tspan x="5" y="40">Two</tspan></text>`;

  test.each([
    ["<b>5</b>", ["<b>5</b>", ""]],
    [0, ["0", ""]],
    ["a\nb", ["a", "b"]],
    [undefined, ["One more", "Two"]],
  ])("%j takes the place of a text's lines", async (text, lines) => {
    const { part, update } = await showDiagram(LINES, { elements: { t: { text: "first" } } });
    update({ elements: { t: { text } } });
    expect([...part("#t").children].map((child) => child.textContent)).toEqual(["Tip", ...lines]);
  });

  test.each([
    ["draw.io", cell("a", 30, "<b>Old</b><br/>words")],
    ["Mermaid", node("a")],
  ])("stays in the middle of a label from %s", async (_, body) => {
    const { part, rectOf } = await showDiagram(body, { elements: { a: { text: "71.5°C" } } });
    expect(part("foreignObject").textContent.trim()).toBe("71.5°C");
    const range = document.createRange();
    range.selectNodeContents(part("b, p"));
    const [x, , width] = rectOf(range);
    expect(Math.abs(x + width / 2 - 50)).toBeLessThanOrEqual(1);
  });

  test("fills an empty label, and a symbol's for one `use`", async () => {
    const body = `<text id="t"><tspan/></text><symbol id="s"><text y="20">Old</text></symbol><use id="u" href="#s"/>`;
    const { part } = await showDiagram(body, { elements: { t: { text: "a" }, u: { text: "b" } } });
    const words = ["#t tspan", "#s", part("#u").getAttribute("href")].map(
      (one) => part(one).textContent,
    );
    expect(words).toEqual(["a", "Old", "b"]);
  });
});

describe("shape", () => {
  test.each([
    ["a plain shape", '<rect id="a" x="20" y="40" width="40" height="10"/>'],
    [
      "a stretched one",
      '<rect id="a" width="10" height="10" transform="translate(20 40) scale(4 1)"/>',
    ],
    [
      "one that CSS turns",
      '<rect id="a" x="35" y="25" width="10" height="40" style="transform: rotate(90deg); transform-box: fill-box; transform-origin: center"/>',
    ],
    [
      "a use",
      '<defs><rect id="r" width="40" height="10"/></defs><use id="a" href="#r" x="20" y="40"/>',
    ],
    [
      "an inner svg",
      '<svg id="a" x="20" y="40" width="40" height="10" viewBox="0 0 4 1"><rect width="4" height="1"/></svg>',
    ],
    [
      "a shape in an inner svg",
      '<svg x="20" y="20" width="50" height="50" viewBox="0 0 5 5"><rect id="a" y="2" width="4" height="1"/></svg>',
    ],
    ["a hidden one", '<rect id="a" display="none" x="20" y="40" width="40" height="10"/>'],
  ])("%s turns about its own centre", async (_, body) => {
    const { part, rectOf, update } = await showDiagram(body, {
      elements: { a: { rotate: 90, hidden: false } },
    });
    expect(rectOf(part("#a"))).toEqual([35, 25, 10, 40]);
    update({ elements: { a: { hidden: false } } });
    expect(rectOf(part("#a"))).toEqual([20, 40, 40, 10]);
  });

  test.each([
    ["upright", '<rect id="a" y="20" width="100" height="80"/>'],
    ["turned", '<rect id="a" x="20" y="-100" width="80" height="100" transform="rotate(90)"/>'],
    [
      "in a flipped layer",
      '<g transform="scale(1 -1)"><rect id="a" y="-100" width="100" height="80"/></g>',
    ],
    ["a use", '<defs><rect id="r" width="100" height="80"/></defs><use id="a" href="#r" y="20"/>'],
  ])("a level fills from the bottom of the picture: %s", async (_, body) => {
    const { root, update } = await showDiagram(body, { elements: {} });
    for (const [level, colors] of [
      [0.25, ["white", "white", "black"]],
      [0, ["white", "white", "white"]],
      [7, ["black", "black", "black"]],
    ]) {
      update({ elements: { a: { level } } });
      const colorAt = await photograph(root);
      expect([21, 78, 81].map((y) => colorAt(50, y))).toEqual(colors);
    }
  });

  test("a level keeps the file's own clip", async () => {
    const body = `<clipPath id="c">${column(0)}</clipPath>${square('id="a" clip-path="url(#c)"')}`;
    const { root } = await showDiagram(body, { elements: { a: { level: 0.6 } } });
    expect(await columnsOf(root)).toEqual(["black", "white", "white", "white"]);
  });

  test("is measured once the picture is displayed", async () => {
    const props = { style: { display: "none" }, elements: { a: { level: 0.25 } } };
    const { root, update } = await showDiagram(square('id="a"'), props);
    update({ style: {} });
    await nextFrame();
    const colorAt = await photograph(root);
    expect([colorAt(50, 73), colorAt(50, 77)]).toEqual(["white", "black"]);
  });

  test("hidden, opacity and className can be set and removed", async () => {
    const body = `<style>.own.on { fill: lime }</style>${column(0, 'id="a"')}${column(25, 'id="b"')}
      ${column(50, 'id="c" class="own"')}${column(75, 'id="d" style="display: none"')}`;
    const elements = {
      a: { hidden: true },
      b: { opacity: 0 },
      c: { className: "on" },
      d: { hidden: false },
    };
    const { root, update } = await showDiagram(body, { elements });
    expect(await columnsOf(root)).toEqual(["white", "white", "lime", "black"]);
    update({ elements: undefined });
    expect(await columnsOf(root)).toEqual(["black", "black", "black", "white"]);
  });

  test("an animation that a class starts obeys `playing`", async () => {
    const body = `<style>.on { animation: a 9s } @keyframes a { to { opacity: 0 } }</style><rect id="a"/>`;
    const props = { playing: false, elements: { a: { className: "on" } } };
    const { shadow, update } = await showDiagram(body, props);
    expect(shadow().getAnimations()[0].playState).toBe("paused");
    update({ playing: true });
    expect(shadow().getAnimations()[0].playState).toBe("running");
  });
});

describe("updates", () => {
  function watchMutations(scope) {
    const observer = new MutationObserver(() => {});
    observer.observe(scope, {
      subtree: true,
      attributes: true,
      childList: true,
      characterData: true,
    });
    return () => observer.takeRecords().map(({ target }) => target.id ?? target.data);
  }

  test("write only what changed, read nothing and restart nothing", async () => {
    const body = `<style>#p0 { animation: a 99s } @keyframes a { to { x: 9px } }</style>
      ${repeat(300, (index) => `<rect id="p${index}" width="1" height="1"/>`)}<text id="t">a</text>`;
    const state = (odd, text) => ({
      ...Object.fromEntries(
        Array.from({ length: 300 }, (_, index) => [
          `p${index}`,
          { fill: index === 7 ? odd : "red", level: 1 },
        ]),
      ),
      t: { text },
    });
    const { shadow, update } = await showDiagram(body, { elements: state("red", "b") });
    const [animation] = shadow().getAnimations();
    const mutations = watchMutations(shadow());
    const reads = [
      vi.spyOn(window, "getComputedStyle"),
      vi.spyOn(Element.prototype, "querySelectorAll"),
    ];
    update({ elements: state("lime", "c") });
    expect(mutations()).toEqual(["p7", "c"]);
    expect(reads.flatMap(({ mock }) => mock.calls)).toEqual([]);
    expect(shadow().getAnimations()).toEqual([animation]);
  });

  test("a MotionValue changes the picture with no render, until its key is gone", async () => {
    const [fill, text, onRender] = [motionValue("red"), motionValue(1), vi.fn()];
    const wrapper = ({ children }) => (
      <Profiler id="a" onRender={onRender}>
        {children}
      </Profiler>
    );
    const elements = { a: { fill }, t: { text } };
    const { part, root, update } = await showDiagram(
      `${square('id="a"')}<text id="t">-</text>`,
      { elements },
      { wrapper },
    );
    await waitFor(() => expect(root.dataset.status).toBe("ready"));
    onRender.mockClear();
    fill.set("lime");
    text.set(2);
    await nextFrame();
    expect([styleOf(part("#a")).fill, part("#t").textContent]).toEqual([LIME, "2"]);
    expect(onRender).not.toHaveBeenCalled();
    update({ elements: {} });
    fill.set("blue");
    expect(styleOf(part("#a")).fill).toBe(BLACK);
  });

  test("two images of one file are independent, and neither shows the bare file", async () => {
    const fills = [];
    const onLoad = () =>
      fills.push(styleOf(pictureIn(container.firstChild).querySelector("rect")).fill);
    const src = svg(square('id="a"'));
    const { container } = render(
      <SvgImage src={src} alt="" elements={{ a: { fill: "lime" } }} onLoad={onLoad} />,
      { wrapper: StrictMode },
    );
    const other = await showDiagram(square('id="a"'), { elements: {} });
    await expect.poll(() => fills).toEqual([LIME]);
    expect(styleOf(other.part("#a")).fill).toBe(BLACK);
  });

  test("the old picture stays live, with no warning, while the next file loads", async () => {
    const warn = quiet();
    const { part, update } = await showDiagram(square('id="a"'), {
      elements: { a: { fill: "red" } },
    });
    update({ src: new ReadableStream(), elements: { a: { fill: "lime" }, next: {} } });
    expect([styleOf(part("#a")).fill, warn.mock.calls]).toEqual([LIME, []]);
  });

  test("survive Suspense", async () => {
    const Child = ({ promise }) => promise && use(promise);
    const src = svg(`<defs>${square('id="r"')}</defs><use id="a" href="#r"/>`);
    const app = (promise) => (
      <Suspense>
        <SvgImage src={src} alt="" elements={{ a: { fill: "lime" } }} />
        <Child promise={promise} />
      </Suspense>
    );
    const view = render(app());
    const root = view.container.firstChild;
    await waitFor(() => expect(root.dataset.status).toBe("ready"));
    vi.spyOn(console, "error").mockImplementation(() => {});
    view.rerender(app(new Promise(() => {})));
    view.rerender(app());
    await waitFor(() => expect(root).toBeVisible());
    expect((await photograph(root))(50, 50)).toBe("lime");
  });
});

test("exportSvg and svgToPng show the live state", async () => {
  const body = `<symbol id="s">${column(0)}</symbol><use id="a" href="#s"/>${column(25, 'id="b"')}
    <rect id="c" x="40" y="0" width="44" height="10"/><text id="t" y="-20">Old</text>`;
  const elements = {
    a: { fill: "var(--on)", label: "Lamp", onClick() {} },
    b: { level: 0.4 },
    c: { rotate: 90 },
    t: { text: "71.5 °C" },
  };
  const { root } = await showDiagram(body, { elements, style: { "--on": "lime" } });
  const file = await exportSvg(root);
  const context = canvas();
  context.drawImage(await createImageBitmap(await svgToPng(file)), 0, 0, 100, 100);
  const colorAt = (x, y) => context.getImageData(x, y, 1, 1).data.join();
  const points = [
    [12, 50],
    [37, 55],
    [37, 65],
    [62, 20],
  ];
  expect(points.map(([x, y]) => colorAt(x, y))).toEqual([
    "0,255,0,255",
    "0,0,0,0",
    "0,0,0,255",
    "0,0,0,255",
  ]);
  expect(file).toContain("71.5 °C");
});

test("the hook binds what a renderer mounts", async () => {
  const [src, onBounds] = [svg(column(25, 'id="a"')), vi.fn()];
  function Own({ fill }) {
    const { renderer } = useSvgRenderer(src);
    const { status, containerProps, watchBounds } = useSvgDiagram(renderer, {
      elements: { a: { fill } },
    });
    const box = useRef(null);
    useEffect(() => {
      const controller = new AbortController();
      if (status === "ready") renderer?.mount(box.current, { signal: controller.signal });
      return () => controller.abort();
    }, [renderer, status]);
    useEffect(() => watchBounds("a", onBounds), [watchBounds]);
    return <div {...containerProps} ref={box} style={{ width: 200, padding: 10 }} />;
  }
  const view = render(<Own fill="red" />, { wrapper: StrictMode });
  await waitFor(() =>
    expect(onBounds).toHaveBeenLastCalledWith({
      x: 60,
      y: 10,
      width: 50,
      height: 200,
      inView: true,
    }),
  );
  view.rerender(<Own fill="lime" />);
  expect(styleOf(pictureIn(view.getByRole("img")).querySelector("#a")).fill).toBe(LIME);
});
