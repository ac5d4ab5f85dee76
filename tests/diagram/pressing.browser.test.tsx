import { screen } from "@testing-library/react";
import { motionValue } from "framer-motion";
import { Dial, SvgAnchor, SvgImage } from "knurl";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { axeViolations, describeConformance } from "../support/conformance.js";
import { mouse, nextFrame, pointIn } from "../support/input.js";
import { square, svg } from "../svg/samples.js";
import { cell, LINE, showDiagram } from "./drawings.js";

const pressed = vi.fn();
describeConformance("A diagram", {
  element: (props) => (
    <SvgImage
      src={svg(`<circle id="pump" cx="25" cy="50" r="20" ${LINE}/>`)}
      alt="Plant"
      width={200}
      zoomable
      elements={{ pump: { label: "Pump", onClick: pressed } }}
      {...props}
    >
      <SvgAnchor to="pump" side="right" offset={0}>
        Feed
      </SvgAnchor>
    </SvgImage>
  ),
  className: "knurl-svg-image",
  textProp: "alt",
  async operate(root) {
    await expect.poll(() => root.querySelector("[role=button]"), { timeout: 10_000 }).toBeTruthy();
    pressed.mockClear();
    await mouse.click(pointIn(root, 0.25));
    expect(pressed).toHaveBeenCalledOnce();
    const anchor = root.querySelector(".knurl-svg-anchor");
    expect(pointIn(anchor, 0).x).toBeCloseTo(pointIn(root, 0.45).x, 0);
  },
});

/** Each name becomes a button. The result clicks a point, and says which was pressed. */
async function showButtons(body, names, props = {}) {
  const log = [];
  const button = (name) => [name, { label: name, onClick: () => log.push(name) }];
  const view = await showDiagram(body, {
    elements: Object.fromEntries(names.map(button)),
    ...props,
  });
  async function press(x, y) {
    await mouse.click(view.at(x, y));
    return log.splice(0).join();
  }
  return { ...view, log, press };
}

describe("a press", () => {
  test.each([
    ["a shape with no fill", `<circle id="a" cx="50" cy="50" r="40" ${LINE}/>`],
    [
      "a ring that is a path around a hole",
      '<path id="a" fill-rule="evenodd" d="M50 10 90 50 50 90 10 50zM50 14 86 50 50 86 14 50z"/>',
    ],
    [
      "bare lines",
      `<g id="a" ${LINE}><path d="M50 10 90 50"/><path d="M90 50 50 90"/><path d="M50 90 10 50"/><path d="M10 50 50 10"/></g>`,
    ],
    [
      "a shape under another",
      '<circle id="a" cx="50" cy="50" r="40"/><rect x="30" y="30" width="40" height="40"/>',
    ],
    [
      "a shape that takes no pointer",
      '<circle id="a" cx="50" cy="50" r="40" pointer-events="none"/>',
    ],
  ])("counts inside %s, and not beside it", async (_, body) => {
    const { press } = await showButtons(body, ["a"]);
    expect([await press(45, 55), await press(14, 14)]).toEqual(["a", ""]);
  });

  test("goes to the room that it is in, and to the innermost button", async () => {
    const body = `<rect id="nook" x="50" width="50" height="50"/>
      <g id="hall"><path d="M0 0h50v50h50v50H0z"/><circle id="lamp" cx="25" cy="75" r="15" ${LINE}/></g>`;
    const { press, root } = await showButtons(body, ["nook", "hall", "lamp"]);
    expect([await press(75, 25), await press(48, 25), await press(25, 75)]).toEqual([
      "nook",
      "hall",
      "lamp",
    ]);
    expect(await axeViolations(root)).toEqual([]);
  });

  test("finds a thin line from close by", async () => {
    const { press } = await showButtons(`<path id="a" d="M10 50H90" ${LINE}/>`, ["a"]);
    expect([await press(50, 58), await press(50, 70)]).toEqual(["a", ""]);
  });

  test("knows draw.io's cells by their shapes, and so does onElementClick", async () => {
    const onElementClick = vi.fn();
    const { press } = await showButtons(cell("a", 0, "A") + cell("b", 50, "B"), ["b"], {
      onElementClick,
    });
    expect([await press(10, 35), await press(60, 35), await press(60, 90)]).toEqual(["", "b", ""]);
    expect(onElementClick.mock.calls.map(([name]) => name)).toEqual(["a", "b"]);
  });

  test("misses what a viewBox has cut off, as Tab and anchors do", async () => {
    const children = <SvgAnchor to="a">Note</SvgAnchor>;
    const props = { viewBox: "50 0 50 100", width: 150, height: 100, children };
    const { press } = await showButtons('<rect id="a" width="40" height="100"/>', ["a"], props);
    expect([await press(20, 50), screen.queryByRole("button")]).toEqual(["", null]);
    expect(screen.getByText("Note")).not.toBeVisible();
  });

  test("misses what is hidden", async () => {
    const onClick = vi.fn();
    const elements = { g: { hidden: true }, a: { label: "A", onClick } };
    const { at } = await showDiagram(`<g id="g">${square('id="a"')}</g>`, { elements });
    await mouse.click(at(50, 50));
    expect([onClick.mock.calls, screen.queryByRole("button")]).toEqual([[], null]);
  });
});

test("a button takes Tab, Enter and Space, and keeps the focus through an update", async () => {
  const onClick = vi.fn();
  const body = '<rect id="b" width="40" height="40"/><rect id="a" x="50" width="40" height="40"/>';
  const state = (isOn) => ({
    a: { label: "Pump", pressed: isOn, onClick },
    b: { label: "Stop", onClick() {} },
  });
  const { update, rectOf } = await showDiagram(body, { alt: "Plant", elements: state(false) });
  expect(screen.getByRole("group", { name: "Plant" })).toBeVisible();
  await userEvent.tab();
  const pump = screen.getByRole("button", { name: "Pump", pressed: false });
  expect(pump).toHaveFocus();
  expect(getComputedStyle(pump)).toMatchObject({ opacity: "1", outlineWidth: "2px" });
  expect(rectOf(pump)).toEqual([45, 0, 50, 45]);
  await userEvent.keyboard("{Enter} ");
  expect(onClick).toHaveBeenCalledTimes(2);
  update({ elements: state(true) });
  expect(screen.getByRole("button", { pressed: true })).toHaveFocus();
  await userEvent.tab();
  expect(screen.getByRole("button", { name: "Stop" })).not.toHaveAttribute("aria-pressed");
});

test("a label is read out with its text, live; without any, the picture is an image", async () => {
  const [text, label] = [motionValue("20 °C"), motionValue("Temperature")];
  const { update } = await showDiagram('<text id="t" y="20">-</text>', {
    elements: { t: { label, text } },
  });
  expect(screen.getByRole("group")).toHaveTextContent("Temperature: 20 °C");
  text.set("21 °C");
  label.set("Outlet");
  await nextFrame();
  expect(screen.getByRole("group")).toHaveTextContent("Outlet: 21 °C");
  update({ elements: { t: { text } } });
  expect(screen.getByRole("img")).toHaveTextContent("");
});

test("hovering shows on a button, and enters and leaves a part once", async () => {
  const log = [];
  const hears = (name) => ({
    onPointerEnter: () => log.push(`+${name}`),
    onPointerLeave: () => log.push(`-${name}`),
  });
  const body = `<g id="g"><rect width="90" height="90" ${LINE}/><circle id="a" cx="30" cy="30" r="20"/></g>`;
  const { at } = await showDiagram(body, {
    elements: { g: hears("g"), a: { ...hears("a"), label: "A", onClick() {} } },
  });
  await mouse.move(at(300, 300));
  log.length = 0;
  const opacities = [];
  for (const [x, y] of [
    [80, 80],
    [30, 30],
    [32, 32],
    [12, 12],
    [300, 300],
  ]) {
    await mouse.move(at(x, y));
    opacities.push(getComputedStyle(screen.getByRole("button")).opacity);
  }
  expect([log.join(), opacities.join()]).toEqual(["+g,+a,-a,-g", "0,1,1,0,0"]);
});

describe("SvgAnchor", () => {
  const BODY = '<rect id="a" x="20" y="40" width="40" height="20"/>';
  const anchor = (props = {}) => (
    <SvgAnchor to="a" data-testid="anchor" style={{ width: 10, height: 10 }} {...props} />
  );

  test.each([
    ["center", [35, 45]],
    ["top", [35, 26]],
    ["right", [64, 45]],
    ["bottom", [35, 64]],
    ["left", [6, 45]],
  ])("lies at the %s", async (side, corner) => {
    const { rectOf } = await showDiagram(BODY, { children: anchor({ side }) });
    expect(rectOf(screen.getByTestId("anchor"))).toEqual([...corner, 10, 10]);
  });

  test.each([
    [{ width: 200 }, [75, 95]],
    [{ width: 200, height: 100 }, [85, 45]],
    [{ width: 200, height: 100, fit: "fill" }, [75, 45]],
    [{ width: 100, viewBox: "20 30 50 50" }, [35, 35]],
    [{ width: 100, style: { padding: 7 } }, [42, 52]],
  ])("follows a change to %j", async (props, corner) => {
    const { rectOf, update } = await showDiagram(BODY, { width: 50, children: anchor() });
    update(props);
    await expect.poll(() => rectOf(screen.getByTestId("anchor"))).toEqual([...corner, 10, 10]);
  });

  test("is hidden with its part", async () => {
    const { update } = await showDiagram(BODY, { children: anchor() });
    expect(screen.getByTestId("anchor")).toBeVisible();
    update({ elements: { a: { hidden: true } } });
    expect(screen.getByTestId("anchor")).not.toBeVisible();
  });

  test("a control in it keeps its own keys and clicks", async () => {
    const [onViewBoxChange, onElementClick] = [vi.fn(), vi.fn()];
    const children = (
      <SvgAnchor to="a">
        <Dial aria-label="Valve" size={56} defaultValue={5} />
      </SvgAnchor>
    );
    await showDiagram(BODY, {
      width: 300,
      zoomable: true,
      onViewBoxChange,
      onElementClick,
      children,
    });
    const dial = screen.getByRole("slider");
    await userEvent.tab();
    await userEvent.tab();
    await userEvent.keyboard("{ArrowUp}+");
    expect(dial.ariaValueNow).not.toBe("5");
    await mouse.click(pointIn(dial));
    expect([onViewBoxChange.mock.calls, onElementClick.mock.calls]).toEqual([[], []]);
  });
});
