import { screen } from "@testing-library/react";
import { motionValue } from "framer-motion";
import { SvgAnchor, ThemeProvider } from "knurl";
import { describe, expect, test, vi } from "vitest";
import { mouse, pointIn } from "../support/input.js";
import { photograph } from "../svg/pixels.js";
import { repeat, square } from "../svg/samples.js";
import { colorsAt, quiet, showDiagram, styleOf } from "./drawings.js";

const pictureOf = async (root) => (await photograph(root)).url();

describe("missing data", () => {
  test.each(["level", "fillLevel", "rotate", "translateX", "translateY", "spin", "flow"])(
    "a `%s` of NaN or null looks like no real value, and is spoken",
    async (name) => {
      const warn = quiet();
      const body = '<rect id="a" x="20" y="20" width="60" height="60" fill="blue" stroke="red"/>';
      const { root, update } = await showDiagram(body, { elements: {}, playing: false });
      const pictures = [];
      for (const value of [undefined, 0, 1, NaN, null, undefined]) {
        update({ elements: { a: { label: "Tank", [name]: value } } });
        pictures.push(await pictureOf(root));
        expect(root.textContent).toBe(
          Number.isNaN(value) || value === null ? "Tank: no data" : "Tank",
        );
      }
      const [drawn, empty, full, missing, nothing, restored] = pictures;
      expect([drawn, empty, full]).not.toContain(missing);
      expect([nothing, restored, warn.mock.calls]).toEqual([missing, drawn, []]);
    },
  );

  test("text becomes a dash, and is spoken in the theme's words", async () => {
    const text = motionValue("5 bar");
    const wrapper = ({ children }) => (
      <ThemeProvider messages={{ noData: "keine Daten" }}>{children}</ThemeProvider>
    );
    const elements = { t: { label: "Druck", text } };
    const { root, part } = await showDiagram(
      '<text id="t" y="20">99</text>',
      { elements },
      { wrapper },
    );
    text.set(null);
    await expect.poll(() => root.textContent).toBe("Druck: keine Daten");
    expect(part("#t").textContent).toBe("–");
  });

  test("a stale part is greyed and keeps its last value, until it is no longer stale", async () => {
    const body = `<g id="a">${square()}<text y="20">-</text></g>`;
    const state = (text, stale) => ({ elements: { a: { label: "Flow", text, stale } } });
    const { root, update } = await showDiagram(body, state(7, false));
    update(state(NaN, true));
    await expect.poll(() => root.textContent).toBe("Flow: 7, stale");
    const [red, green, blue] = (await colorsAt(root, [50, 80]))[0].split(",");
    expect([green, blue]).toEqual([red, red]);
    update(state(NaN, false));
    await expect.poll(() => root.textContent).toBe("Flow: no data");
  });
});

describe("the picture depends only on the present elements", () => {
  test.each([
    ["scaled to nothing", { transform: "scale(0)" }],
    ["invisible", { visibility: "hidden" }],
    ["not displayed", { display: "none" }],
  ])("when it mounts while %s", async (_, style) => {
    const body = `<rect id="needle" x="10" y="15" width="40" height="10"/><rect id="tank" x="60" width="40" height="100"/>
      <rect id="lamp" y="60" width="40" height="40" visibility="hidden" fill="lime"/>`;
    const onClick = vi.fn();
    const elements = {
      needle: { rotate: 90 },
      tank: { level: 0.5 },
      lamp: { hidden: false, label: "Lamp", onClick },
    };
    const children = (
      <SvgAnchor
        to="lamp"
        data-testid="anchor"
        style={{ width: 4, height: 4, pointerEvents: "none" }}
      />
    );
    const { root, part, rectOf, at, update } = await showDiagram(body, {
      style,
      elements,
      children,
    });
    await mouse.move({ x: 500, y: 500 });
    update({ style: {} });
    await expect.poll(() => rectOf(screen.getByTestId("anchor"))).toEqual([18, 78, 4, 4]);
    expect(rectOf(part("#needle"))).toEqual([25, 0, 10, 40]);
    expect(await colorsAt(root, [80, 47], [80, 53], [10, 70])).toEqual(["white", "black", "lime"]);
    await mouse.click(at(10, 70));
    expect(onClick).toHaveBeenCalledOnce();
  });

  test("whichever property came first", async () => {
    const body = `<style>.moved { transform: translate(20px, 0) } .solid { fill: red }</style>
      <g id="g"><rect id="a" x="10" y="10" width="20" height="50" fill="none"/><rect id="b" y="70" width="50" height="10"/></g>`;
    const steps = [
      ["g", "level", 0.7],
      ["g", "rotate", 30],
      ["g", "fill", "lime"],
      ["a", "rotate", 45],
      ["a", "className", "moved solid"],
      ["b", "hidden", true],
    ];
    const pictures = [];
    for (const order of [steps, [...steps].reverse()]) {
      const { root, update, unmount } = await showDiagram(body, { elements: {} });
      let elements = {};
      for (const [key, name, value] of order) {
        elements = { ...elements, [key]: { ...elements[key], [name]: value } };
        update({ elements });
      }
      expect(await colorsAt(root, [40, 42])).toEqual(["lime"]);
      pictures.push(await pictureOf(root));
      unmount();
    }
    expect(pictures[0]).toBe(pictures[1]);
  });
});

describe("a part that cannot be seen cannot be pressed", () => {
  const a = square('id="a"');
  test.each([
    ["visibility", `<g visibility="hidden">${a}</g>`],
    ["an opacity of 0", `<g opacity="0">${a}</g>`],
    ["its children's visibility", `<g id="a">${square('visibility="hidden"')}</g>`],
    [
      "a clip",
      `<clipPath id="c"><rect x="200" width="9" height="9"/></clipPath><g clip-path="url(#c)">${a}</g>`,
    ],
    ["a basic shape", `<g style="clip-path: circle(0)">${a}</g>`],
    ["a mask", `<mask id="m">${square('fill="black"')}</mask><g mask="url(#m)">${a}</g>`],
    [
      "an inner viewport",
      `<svg width="10" height="10"><rect id="a" x="20" width="80" height="100"/></svg>`,
    ],
    ["`opacity`", a, { opacity: 0 }],
    ["`level`", a, { level: 0 }],
    ["`className`", `<style>.off { visibility: hidden }</style>${a}`, { className: "off" }],
  ])("when it is hidden by %s", async (_, body, state = {}) => {
    const button = { label: "A", onClick: vi.fn() };
    const { at, update } = await showDiagram(body, { elements: { a: button } });
    update({ elements: { a: { ...button, ...state } } });
    await mouse.click(at(50, 50));
    expect([button.onClick.mock.calls, screen.queryByRole("button")]).toEqual([[], null]);
  });

  test("and `onClick: null` is no button", async () => {
    await showDiagram(a, { elements: { a: { label: "A", onClick: null } } });
    expect(screen.queryByRole("button")).toBeNull();
  });
});

test.each([90, 180, 45])(
  "buttons, anchors and panning are right when turned by %i degrees",
  async (degrees) => {
    const onClick = vi.fn();
    const { root, part } = await showDiagram(
      '<rect id="a" x="10" y="35" width="30" height="20"/>',
      {
        width: 200,
        height: 160,
        zoomable: true,
        style: { transform: `translate(100px, 100px) rotate(${degrees}deg)` },
        elements: { a: { label: "A", onClick } },
        children: (
          <SvgAnchor
            to="a"
            data-testid="anchor"
            style={{ width: 6, height: 6, pointerEvents: "none" }}
          />
        ),
      },
    );
    const near = ({ x, y }) => ({ x: expect.closeTo(x, -0.3), y: expect.closeTo(y, -0.3) });
    const center = () => pointIn(part("#a"));
    expect(pointIn(screen.getByTestId("anchor"))).toEqual(near(center()));
    expect(pointIn(screen.getByRole("button"))).toEqual(near(center()));
    await mouse.click(center());
    expect(onClick).toHaveBeenCalledOnce();

    await mouse.move({ x: 600, y: 600 });
    for (let step = 0; step < 3; step++)
      root.dispatchEvent(new KeyboardEvent("keydown", { key: "+" }));
    const [from, before] = [pointIn(root), center()];
    await mouse.drag(from, { x: from.x + 32, y: from.y });
    expect(center()).toEqual(near({ x: before.x + 32, y: before.y }));
  },
);

describe("work grows with the parts", () => {
  test("levels in a hidden layer change no style of that layer while they are measured", async () => {
    const body = `<g id="layer" display="none">${repeat(200, (at) => `<rect id="p${at}" width="9" height="9"/>`)}</g>`;
    const { part, update } = await showDiagram(body, { elements: {} });
    const observer = new MutationObserver(() => {});
    observer.observe(part("#layer"), { attributes: true });
    observer.observe(document.documentElement, { childList: true });
    update({
      elements: Object.fromEntries(
        Array.from({ length: 200 }, (_, at) => [`p${at}`, { level: 0.5 }]),
      ),
    });
    // One offscreen copy is added and removed.
    expect(observer.takeRecords().map(({ type }) => type)).toEqual(["childList", "childList"]);
    expect(styleOf(part("#p199")).clipPath).toMatch(/^url/);
  });

  test("every unknown key warns, and only the first few get suggestions", async () => {
    const warn = quiet();
    const elements = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`lost${at}`, {}]));
    await showDiagram(square('id="a"'), { elements });
    const messages = warn.mock.calls.flat();
    expect([messages.length, messages.filter((one) => one.includes("nearest")).length]).toEqual([
      50, 10,
    ]);
  });

  test("setting and removing values leaves no more nodes behind each time", async () => {
    const body =
      '<text id="t"/><path id="a" d="M0 0H50V50" stroke="red" marker-end="url(#m)"/><marker id="m"><path d="M0 0h1v1"/></marker>';
    const { shadow, update } = await showDiagram(body, { elements: {} });
    const countNodes = (node) =>
      [...node.childNodes].reduce((sum, child) => sum + countNodes(child), 1);
    const counts = [1, 2, 3].map(() => {
      update({
        elements: {
          t: { text: "a\nb" },
          a: { level: 0.5, fillLevel: 0.5, stroke: "blue", rotate: NaN },
        },
      });
      update({ elements: {} });
      return countNodes(shadow());
    });
    expect(counts).toEqual([counts[0], counts[0], counts[0]]);
  });
});
