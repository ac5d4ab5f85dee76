import { screen } from "@testing-library/react";
import { SvgAnchor } from "knurl";
import { describe, expect, test, vi } from "vitest";
import { mouse } from "../support/input.js";
import { square } from "../svg/samples.js";
import { BLACK, cell, colorsAt, LIME, LINE, quiet, showDiagram, styleOf } from "./drawings.js";

const box = (x, attributes = "") => `<rect x="${x}" width="20" height="20" ${attributes}/>`;

describe("select", () => {
  const BODY = `<g>${box(0, 'id="v"')}${box(30, 'id="v"')}${box(60, 'class="v" inkscape:label="Third"')}</g>`;
  const fills = (shadow) => [...shadow().querySelectorAll("rect")].map((one) => styleOf(one).fill);

  test("drives every match, follows a change, and an anchor can name its entry", async () => {
    const warn = quiet();
    const { shadow, update, rectOf } = await showDiagram(BODY, { elements: {} });
    const show = (select) =>
      update({
        elements: { valve: { select, fill: "lime" } },
        children: <SvgAnchor to="valve" data-testid="anchor" />,
      });
    const anchorAt = () => rectOf(screen.getByTestId("anchor")).slice(0, 2);
    show("#v:nth-of-type(2)");
    expect([fills(shadow), anchorAt()]).toEqual([
      [BLACK, LIME, BLACK],
      [40, 10],
    ]);
    show(String.raw`:root > g > :first-child, [inkscape\:label="Third"]`);
    expect([fills(shadow), warn.mock.calls]).toEqual([[LIME, BLACK, LIME], []]);
  });

  test("a bad selector warns and matches nothing, even if the key is a name", async () => {
    const warn = quiet();
    const { shadow } = await showDiagram(BODY, {
      elements: { v: { select: "rect[", fill: "lime" } },
    });
    expect(fills(shadow)).toEqual([BLACK, BLACK, BLACK]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("not a valid CSS selector")]]);
  });

  test("the entry with fewer matches wins, in either order", async () => {
    const [all, one] = [
      { select: "rect", fill: "lime" },
      { select: ".v", fill: "black" },
    ];
    for (const elements of [
      { all, one },
      { one, all },
    ]) {
      expect(fills((await showDiagram(BODY, { elements })).shadow)).toEqual([LIME, LIME, BLACK]);
    }
  });
});

test.each([
  ['id="K&#195;&#188;hler"', ["Kühler", "KÃ¼hler"]],
  ['id="Citt&#195;&#160;"', ["Città"]],
  ['id="Main_pump-2" data-name="Main pump"', ["Main pump", "Main_pump-2"]],
  ['id="Main_pump"', ["Main pump"]],
  ['id="_x31_st_x5F_valve_1_"', ["1st_valve", "_x31_st_x5F_valve_1_"]],
])("<rect %s> answers to %j", async (attributes, names) => {
  const { part, update } = await showDiagram(square(attributes), { elements: {} });
  for (const name of names) {
    update({ elements: { [name]: { fill: "lime" } } });
    expect(styleOf(part("rect")).fill).toBe(LIME);
  }
});

test.each([
  [
    "kerned pieces",
    '<tspan x="0" y="0">Te</tspan><tspan x="9" y="0">mp</tspan><tspan x="0" y="12">Tw</tspan><tspan x="11" y="12">o</tspan>',
    12,
  ],
  ["one line", "One", 12],
  ["relative lines", '<tspan x="0">One</tspan><tspan x="0" dy="1.2em">Two</tspan>', 12],
])(
  "each line of `text` gets a line of its own, in a label with %s",
  async (_, content, spacing) => {
    const body = `<text id="t" transform="translate(5 20)" font-size="10">${content}</text>`;
    const { part } = await showDiagram(body, { elements: { t: { text: "a\nb\nc\n\nd" } } });
    const starts = [0, 1, 2, 3].map((at) => part("#t").getStartPositionOfChar(at));
    expect(starts.map(({ x, y }) => [x, Math.round(y)])).toEqual(
      [0, 1, 2, 4].map((line) => [0, line * spacing]),
    );
  },
);

describe("paint", () => {
  test("`fill` colours a draw.io text cell, and `textColor` a label in a box", async () => {
    const textCell = cell("a", 0, "A").replace(/fill="#fff".*?"#000"/, 'fill="none" stroke="none"');
    const elements = { a: { fill: "lime" }, b: { textColor: "lime", strokeWidth: 3 } };
    const { part } = await showDiagram(textCell + cell("b", 50, "B"), { elements });
    const colors = ["a", "b"].map((name) => styleOf(part(`[data-cell-id=${name}] div div`)).color);
    expect(colors).toEqual([LIME, LIME]);
    expect(styleOf(part("[data-cell-id=b] rect"))).toMatchObject({
      fill: "rgb(255, 255, 255)",
      strokeWidth: "3px",
    });
  });

  test("`stroke` reaches drawn arrowheads and markers, and not another line's", async () => {
    const body = `<marker id="m" markerUnits="userSpaceOnUse" markerWidth="20" markerHeight="20" refY="10">${box(0)}</marker>
      <path id="a" d="M0 15H70" ${LINE} marker-end="url(#m)"/><path d="M0 45H70" ${LINE} marker-end="url(#m)"/>
      <g id="b"><path d="M0 80H72" ${LINE}/><path d="M70 70 95 80 70 90z" stroke="black"/><path d="M25 70h20v20H25z"/></g>`;
    const { root } = await showDiagram(body, {
      elements: { a: { stroke: "lime" }, b: { stroke: "lime" } },
    });
    expect(await colorsAt(root, [80, 15], [80, 45], [78, 80], [35, 75])).toEqual([
      "lime",
      "black",
      "lime",
      "black",
    ]);
  });

  test("`fill` and `opacity` set a gradient's stop", async () => {
    const body = `<linearGradient id="g"><stop id="s" stop-opacity="0"/></linearGradient>${square('fill="url(#g)"')}`;
    const { root } = await showDiagram(body, { elements: { s: { fill: "lime", opacity: 1 } } });
    expect(await colorsAt(root, [50, 50])).toEqual(["lime"]);
  });
});

describe("fillLevel", () => {
  const tank = (attributes = LINE) =>
    `<rect id="a" x="10" y="10" width="80" height="80" stroke-width="4" ${attributes}/>`;
  const lines = (...paths) =>
    `<g id="a" ${LINE} stroke-width="4">${paths.map((d) => `<path d="${d}"/>`).join("")}</g>`;

  test.each([
    ["no fill", tank(), "white"],
    ["a fill of its own", tank('fill="blue" stroke="black"'), "blue"],
    ["the liquid's own colour", tank('fill="#0f0" stroke="black"'), "white"],
    [
      "a gradient",
      `<linearGradient id="g"><stop stop-color="red"/></linearGradient>${tank('fill="url(#g)" stroke="black"')}`,
      "red",
    ],
    ["a rotation", tank(`${LINE} transform="rotate(90 50 50)"`), "white"],
    ["an open top", lines("M10 10V90H90V10"), "white"],
    [
      "separate lines",
      lines("M10 10V90", "M90 10V90", "M10 90H90", "M10 10H90", "M50 90V99"),
      "white",
    ],
    ["a symbol", `<defs>${tank().replace('"a"', '"s"')}</defs><use id="a" href="#s"/>`, "white"],
  ])("fills a tank with %s, and keeps its outline", async (_, body, empty) => {
    const { root } = await showDiagram(body, {
      elements: { a: { fillLevel: 0.25, fill: "lime" } },
    });
    expect(await colorsAt(root, [50, 68], [50, 72], [10, 30], [10, 80], [4, 80])).toEqual([
      empty,
      "lime",
      "black",
      "black",
      "white",
    ]);
  });

  test("rises in each direction, and is empty at 0 and full at 1", async () => {
    const { root, update } = await showDiagram(tank(), { elements: {} });
    const seen = [];
    for (const [fillLevel, fillDirection] of [
      [0.3, "down"],
      [0.3, "left"],
      [0.3, "right"],
      [0],
      [1],
    ]) {
      update({ elements: { a: { fillLevel, fillDirection, fill: "lime" } } });
      const colors = await colorsAt(root, [50, 14], [86, 50], [50, 86], [14, 50]);
      seen.push(colors.map((color) => color[0]).join(""));
    }
    expect(seen).toEqual(["lwww", "wlww", "wwwl", "wwww", "llll"]);
  });

  test("stays behind what was drawn before an unfilled outline", async () => {
    const body = `<g id="a"><path d="M30 80H70" stroke="red" stroke-width="6" fill="none"/>${tank().replace('id="a"', "")}</g>`;
    const { root } = await showDiagram(body, { elements: { a: { fillLevel: 0.5, fill: "lime" } } });
    expect(await colorsAt(root, [50, 80], [50, 70])).toEqual(["red", "lime"]);
  });
});

test.each([
  [{ rotate: 90, pivot: [0, 0.5] }, [15, 45, 10, 40]],
  [{ rotate: 180, pivot: "hub" }, [40, 50, 40, 10]],
  [{ rotate: 90, translateX: 10, translateY: -5 }, [45, 20, 10, 40]],
])("%j is in the drawing's own directions and units", async (state, rect) => {
  const body = `<circle id="hub" cx="50" cy="50" r="2"/>
    <g transform="translate(100) scale(-2 2)"><rect id="a" x="20" y="20" width="20" height="5"/></g>`;
  const { part, rectOf } = await showDiagram(body, { elements: { a: state } });
  expect(rectOf(part("#a"))).toEqual(rect);
});

test("`css` applies inside the picture, after the file's rules, and obeys `playing`", async () => {
  const body = `<style>.on { fill: red }</style>${square('id="a"')}`;
  const css =
    ".on { fill: lime; animation: a 9s } @keyframes a { to { x: 1px } } span { display: none }";
  const props = { css, playing: false, elements: { a: { className: "on" } } };
  const { root, shadow, update } = await showDiagram(body, props);
  expect([await colorsAt(root, [50, 50]), shadow().getAnimations()[0].playState]).toEqual([
    ["lime"],
    "paused",
  ]);
  update({ css: undefined });
  expect(await colorsAt(root, [50, 50])).toEqual(["red"]);
});

test("`onInspect` gives the best name for any shape, and a selector for just that", async () => {
  const body = `<g id="layer1" inkscape:label="Layer 1"><g id="g12" inkscape:label="Pump">${box(0, 'id="path5424"')}</g>
    ${box(25, 'id="rect7"')}${box(50, 'id="rect7" pointer-events="none"')}<path d="M0 60H90" ${LINE} stroke-width="0.3"/>
    <circle id="Ring" cx="80" cy="85" r="12" ${LINE}/></g>`;
  const onInspect = vi.fn();
  const { at } = await showDiagram(body, { onInspect });
  for (const [x, y] of [
    [10, 10],
    [35, 10],
    [60, 10],
    [50, 62],
    [50, 90],
    [80, 85],
  ])
    await mouse.click(at(x, y));
  expect(onInspect.mock.calls.map(([shape]) => shape)).toEqual([
    { name: "Pump", select: "#g12" },
    { name: "rect7", select: "#layer1 > rect:nth-of-type(1)" },
    { name: undefined, select: "#layer1 > rect:nth-of-type(2)" },
    { name: undefined, select: "#layer1 > path" },
    { name: "Ring", select: "#Ring" },
  ]);
});

test("the bounds of a labelled draw.io cell are its own", async () => {
  const { renderer } = await showDiagram(cell("a", 30, "A").replace("data-cell-id", "id"));
  expect(renderer.boundsOnElement("a")).toEqual({ x: 29.5, y: 29.5, width: 41, height: 41 });
});
