import { fireEvent, screen } from "@testing-library/react";
import { Dial, Gauge, SvgAnchor } from "knurl";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, pointIn, touch } from "../support/input.js";
import { square, svg } from "../svg/samples.js";
import { showDiagram } from "./drawings.js";

const BODY = '<rect id="a" width="40" height="40"/><rect id="b" x="60" width="40" height="40"/>';

/** Shows part "a" with these handlers. `take` returns the calls since it was last used. */
async function showLogged(names, props = {}) {
  const log = [];
  const handler = (name) => (value) => log.push(typeof value === "boolean" ? value : name);
  const a = { label: "A", ...Object.fromEntries(names.map((name) => [name, handler(name)])) };
  await mouse.move({ x: 500, y: 500 });
  const view = await showDiagram(BODY, { elements: { a }, ...props });
  const change = (more) => view.update({ elements: { a: { ...a, ...more } } });
  return { ...view, change, take: () => log.splice(0) };
}

describe("onPressChange", () => {
  test("reports a press by mouse, Space, Enter and a screen reader", async () => {
    const { at, take } = await showLogged(["onPressChange"]);
    await mouse.click(at(20, 20));
    await userEvent.keyboard("{ >3}{/ }{Enter>3}{/Enter}");
    screen.getByRole("button").click();
    expect(take()).toEqual([true, false, true, false, true, false, true, false]);
  });

  test.each([
    ["the pointer leaves", ({ at }) => mouse.move(at(300, 300))],
    ["the window loses the focus", () => window.dispatchEvent(new Event("blur"))],
    ["the part loses the focus", () => document.activeElement.blur()],
    ["it is disabled", ({ change }) => change({ disabled: true })],
    ["it is hidden", ({ change }) => change({ hidden: true })],
    ["its handler is removed", ({ change }) => change({ onPressChange: undefined })],
    ["its entry is removed", ({ update }) => update({ elements: {} })],
    [
      "`src` changes",
      ({ update }) =>
        update({ src: new ReadableStream(), elements: { a: { label: "A", onPressChange() {} } } }),
    ],
    ["it unmounts", ({ unmount }) => unmount()],
  ])("reports one release when %s", async (_, interrupt) => {
    const view = await showLogged(["onPressChange"]);
    await mouse.press(view.at(20, 20));
    await interrupt(view);
    const beforeUp = view.take();
    await mouse.up();
    expect([beforeUp, view.take()]).toEqual([[true, false], []]);
  });

  test("a pointer that wobbles keeps pressing, unless it pans the picture", async () => {
    const { root, at, take } = await showLogged(["onPressChange"], { zoomable: true });
    async function wobble() {
      await mouse.press(at(15, 15));
      await mouse.move(at(22, 15));
      const calls = take();
      await mouse.up();
      take();
      return calls;
    }
    expect(await wobble()).toEqual([true]);
    root.focus();
    await userEvent.keyboard("+");
    expect(await wobble()).toEqual([true, false]);
  });

  test("a press that slides onto another button does not click it", async () => {
    const onClick = vi.fn();
    const elements = { a: { label: "Jog", onPressChange() {} }, b: { label: "Start", onClick } };
    const { at } = await showDiagram(BODY, { elements });
    await mouse.drag(at(20, 20), at(80, 20));
    expect(onClick).not.toHaveBeenCalled();
  });

  test("reports the release of a cancelled touch", async () => {
    const { at, take } = await showLogged(["onPressChange"]);
    await touch.start(at(20, 20));
    await touch.cancel();
    expect(take()).toEqual([true, false]);
  });
});

test("a long press is not a click, by pointer or by key", async () => {
  const { at, take } = await showLogged(["onLongPress", "onClick"]);
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  for (const milliseconds of [499, 500]) {
    await mouse.press(at(20, 20));
    vi.advanceTimersByTime(milliseconds);
    await mouse.up();
    fireEvent.keyDown(screen.getByRole("button"), { key: "Enter" });
    vi.advanceTimersByTime(milliseconds);
    fireEvent.keyUp(screen.getByRole("button"), { key: "Enter" });
  }
  expect(take()).toEqual(["onClick", "onClick", "onLongPress", "onLongPress"]);
});

test("a disabled button takes no press, no menu and no Tab", async () => {
  const { at, take, change } = await showLogged(["onClick", "onContextMenu"]);
  async function operate() {
    await mouse.click(at(20, 20));
    await userEvent.keyboard("{Enter}");
    await mouse.down({ button: "right" });
    await mouse.up({ button: "right" });
    return take();
  }
  expect(await operate()).toEqual(["onClick", "onClick", "onContextMenu"]);
  change({ disabled: true });
  expect(await operate()).toEqual([]);
  expect(screen.getByRole("button")).toMatchObject({ ariaDisabled: "true", tabIndex: -1 });
});

test.each([
  ["hidden", ({ change }) => change({ hidden: true })],
  ["removed", ({ update }) => update({ elements: {} })],
  ["given a new file", ({ update }) => update({ src: svg(square('id="a"')) })],
  ["unmounted", ({ unmount }) => unmount()],
])("enter and focus each get their end when the part is %s", async (_, interrupt) => {
  const view = await showLogged(["onPointerEnter", "onPointerLeave", "onFocus", "onBlur"]);
  await userEvent.tab();
  await mouse.move(view.at(20, 20));
  interrupt(view);
  await mouse.move({ x: 500, y: 500 });
  expect(view.take()).toEqual(["onFocus", "onPointerEnter", "onPointerLeave", "onBlur"]);
});

test("a tooltip stays open under the mouse, and after a tap until the next touch", async () => {
  const children = <SvgAnchor to="a" side="bottom" offset={0} style={{ width: 40, height: 20 }} />;
  const { at, take } = await showLogged(["onPointerEnter", "onPointerLeave"], { children });
  await mouse.move(at(20, 20));
  await mouse.move(at(20, 55));
  expect(take()).toEqual(["onPointerEnter"]);
  await mouse.move(at(80, 80));
  expect(take()).toEqual(["onPointerLeave"]);
  for (const [point, call] of [
    [at(20, 20), "onPointerEnter"],
    [at(300, 300), "onPointerLeave"],
  ]) {
    await touch.start(point);
    await touch.end();
    expect(take()).toEqual([call]);
  }
});

test("the Tab order follows the keys, and the focus stays", async () => {
  const [a, b] = ["A", "B"].map((label) => ({ label, onClick() {} }));
  const { update } = await showDiagram(BODY, { elements: { a, b } });
  await userEvent.tab();
  for (const elements of [
    { b, a },
    { a, b },
  ]) {
    update({ elements });
    expect(screen.getAllByRole("button").map(({ dataset }) => dataset.name)).toEqual(
      Object.keys(elements),
    );
    expect(screen.getByRole("button", { name: "A" })).toHaveFocus();
  }
});

describe("an anchor", () => {
  const anchor = (props, children = null) => (
    <SvgAnchor to="b" data-testid="anchor" style={{ width: 100, height: 120 }} {...props}>
      {children}
    </SvgAnchor>
  );

  test("with `avoidCollisions` flips and shifts to stay in the picture", async () => {
    const children = anchor({ side: "right", avoidCollisions: true });
    const { rectOf } = await showDiagram(BODY, { width: 200, children });
    expect(rectOf(screen.getByTestId("anchor"))).toEqual([16, 0, 100, 120]);
    expect(screen.getByTestId("anchor").dataset.side).toBe("left");
  });

  test.each(["center", "right"])("at the %s of a huge part stays in the picture", async (side) => {
    const body = '<rect id="b" x="20" y="20" width="9000" height="9000"/>';
    const { rectOf } = await showDiagram(body, { width: 200, children: anchor({ side }) });
    expect(rectOf(screen.getByTestId("anchor"))).toEqual([100, 80, 100, 120]);
  });

  test("stays with the shape in view, when the rest of its group is far away", async () => {
    const body =
      '<g id="b"><rect x="20" y="20" width="20" height="20"/><rect x="9000" y="9000" width="1" height="1"/></g>';
    const { rectOf } = await showDiagram(body, { width: 400, children: anchor() });
    expect(rectOf(screen.getByTestId("anchor"))).toEqual([70, 60, 100, 120]);
  });

  test("comes wholly into view when its control takes the focus", async () => {
    const children = anchor({ side: "right" }, <button>Open</button>);
    const { root, rectOf } = await showDiagram(BODY, { width: 200, zoomable: true, children });
    root.focus();
    await userEvent.keyboard("+++{Tab}");
    const [x, y] = rectOf(screen.getByTestId("anchor"));
    expect([x, y >= 0 && y <= 80]).toEqual([100, true]);
  });

  test("with `autoReveal` pans to its part", async () => {
    const { root, update, part, rectOf } = await showDiagram(BODY, { width: 200, zoomable: true });
    root.focus();
    await userEvent.keyboard("+++");
    update({ children: anchor({ autoReveal: true }) });
    await expect.poll(() => rectOf(part("#b"))).toEqual([44, 0, 156, 156]);
  });

  const showControl = (control) =>
    showDiagram(square('id="b" fill="white"'), {
      width: 300,
      zoomable: true,
      children: <SvgAnchor to="b">{control}</SvgAnchor>,
    });

  test.each(["first", "second"])(
    "a pinch with the %s finger on its dial zooms, and leaves the value",
    async (which) => {
      const { root, at } = await showControl(
        <Dial aria-label="Valve" size={80} max={100} defaultValue={30} />,
      );
      const dial = screen.getByRole("slider");
      const fingers = (spread) => {
        const both = [at(175 + spread, 130), at(60 - spread, 130)];
        return which === "first" ? both : both.reverse();
      };
      await touch.start(fingers(0)[0]);
      await touch.start(...fingers(0));
      await touch.move(...fingers(20));
      await touch.move(...fingers(40));
      await touch.end();
      expect([dial.ariaValueNow, root.hasAttribute("data-zoomed")]).toEqual(["30", true]);
    },
  );

  test.each([
    ["gauge pans", <Gauge aria-label="Level" size={80} value={5} />, 30],
    ["dial does not pan", <Dial aria-label="Valve" size={80} />, 0],
  ])("dragging from its %s", async (_, control, distance) => {
    const { root, part, rectOf } = await showControl(control);
    root.focus();
    await userEvent.keyboard("++");
    const [before] = rectOf(part("#b"));
    const from = pointIn(root.querySelector(".knurl-svg-anchor"));
    await mouse.drag(from, { x: from.x + 30, y: from.y });
    expect(rectOf(part("#b"))[0] - before).toBe(distance);
  });
});
