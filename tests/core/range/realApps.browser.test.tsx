import { act, fireEvent, render, screen } from "@testing-library/react";
import { useSpring } from "framer-motion";
import { Dial, DoubleSpinBox, Slider, SpinBox } from "knurl";
import { createRef, startTransition, useState } from "react";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import {
  emulateTouchScreen,
  mouse,
  nextFrame,
  pointIn,
  swipe,
  touch,
} from "../../support/input.js";
import { controlIn, press, recorder, valuesIn } from "../../support/valueControl.js";

const CONTROLS = Object.entries({ Dial, Slider, SpinBox, DoubleSpinBox });
const svg = () => document.querySelector("svg");
const typeOver = (keys) => press(`{ControlOrMeta>}a{/ControlOrMeta}${keys}`);
const late = (set) => (value) => setTimeout(() => set(value), 100);
const quiet = () => vi.spyOn(console, "warn").mockImplementation(() => {});

/** A controlled control, whose parent answers by `answer` and can be set through `parent.set`. */
function renderControlled(Control, { first = 0, answer = (set) => set, ...props } = {}) {
  const parent = { commits: [] };
  function Parent() {
    const [value, set] = useState(first);
    parent.set = (next) => act(() => set(next));
    parent.value = value;
    return (
      <Control
        aria-label="Level"
        value={value}
        onValueChange={answer(set)}
        onValueCommit={(next) => parent.commits.push(next)}
        {...props}
      />
    );
  }
  render(<Parent />);
  return parent;
}

const pressUp = (repeat) =>
  fireEvent.keyDown(controlIn(), { key: "ArrowUp", code: "ArrowUp", repeat });
const releaseUp = () => fireEvent.keyUp(controlIn(), { key: "ArrowUp", code: "ArrowUp" });

describe.each(CONTROLS)("%s", (_, Control) => {
  test.each([
    ["a timer", late],
    ["a transition", (set) => (value) => startTransition(() => set(value))],
  ])("loses none of twenty repeats to %s", async (_, answer) => {
    const parent = renderControlled(Control, { answer });
    await press("{ArrowUp>20/}");
    await expect.poll(valuesIn).toEqual([20]);
    expect(parent.commits).toEqual([20]);
  });

  test("loses no step to a spring, and follows it when it is set elsewhere", async () => {
    const parent = {};
    function Springy() {
      const spring = useSpring(0, { stiffness: 900, damping: 30 });
      parent.spring = spring;
      return <Control aria-label="Level" value={spring} />;
    }
    render(<Springy />);
    for (let count = 0; count < 20; count++) {
      pressUp(count > 0);
      await nextFrame();
    }
    releaseUp();
    await expect.poll(() => parent.spring.get(), { timeout: 5000 }).toBe(20);
    pressUp(false);
    await nextFrame();
    act(() => parent.spring.jump(70));
    pressUp(true);
    await expect.poll(() => parent.spring.get(), { timeout: 5000 }).toBe(71);
  });

  test("steps at once from a value that it never reported", () => {
    const reported = [];
    const parent = renderControlled(Control, { answer: () => (value) => reported.push(value) });
    pressUp(false);
    pressUp(true);
    parent.set(70);
    pressUp(true);
    expect(reported).toEqual([1, 2, 71]);
  });

  test("turns back from its last report behind a parent that is known to be late", () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "performance"] });
    const parent = renderControlled(Control, { answer: late });
    const tap = (key) => fireEvent.keyDown(controlIn(), { key });
    tap("ArrowUp");
    act(() => vi.advanceTimersByTime(100));
    ["ArrowUp", "ArrowUp", "ArrowDown"].forEach(tap);
    act(() => vi.advanceTimersByTime(100));
    expect(parent.value).toBe(2);
  });

  test.each(["disabled", "readOnly"])("reports nothing once it is %s", (prop) => {
    const { log, props } = recorder();
    const view = render(<Control aria-label="Level" {...props} />);
    pressUp(false);
    view.rerender(<Control aria-label="Level" {...props} {...{ [prop]: true }} />);
    pressUp(true);
    releaseUp();
    view.unmount();
    expect(log).toEqual(["change 1 keyboard"]);
  });

  test("ends a held key's gesture when that key comes up, and not another", async () => {
    const parent = renderControlled(Control);
    pressUp(false);
    fireEvent.keyUp(controlIn(), { key: "Shift", code: "ShiftLeft" });
    pressUp(true);
    releaseUp();
    expect(parent.commits).toEqual([2]);
  });

  test("takes the focus from its ref or autoFocus with no blur", () => {
    const [ref, onBlur] = [createRef(), vi.fn()];
    render(<Control aria-label="Level" ref={ref} onBlur={onBlur} autoFocus />);
    expect(controlIn()).toHaveFocus();
    ref.current.focus();
    expect(onBlur).not.toHaveBeenCalled();
    ref.current.blur();
    ref.current.focus();
    expect(controlIn()).toHaveFocus();
    expect(onBlur).toHaveBeenCalledOnce();
  });

  test("reads numeric strings", async () => {
    quiet();
    const onValueChange = vi.fn();
    render(
      <Control
        aria-label="Level"
        value="42"
        min="40"
        max="50"
        step="2"
        onValueChange={onValueChange}
      />,
    );
    await press("{ArrowUp}");
    expect([valuesIn(), onValueChange.mock.calls[0][0]]).toEqual([[42], 44]);
  });

  test("keeps what was shown, and never a refused value, when value becomes undefined", async () => {
    quiet();
    const view = render(<Control aria-label="Level" value={5} />);
    await press("{ArrowUp}");
    view.rerender(<Control aria-label="Level" />);
    expect(valuesIn()).toEqual([5]);
  });

  test("steps exactly, however large the value", async () => {
    const step = Control === SpinBox ? 1 : 0.01;
    const first = Control === SpinBox ? 2 ** 52 : 12345678901234.56;
    const parent = renderControlled(Control, { first, step, max: first * 1.5 });
    await press("{ArrowUp}");
    expect(parent.value).toBe(Control === SpinBox ? 2 ** 52 + 1 : 12345678901234.57);
  });
});

test("a late parent loses neither of two thumbs", () => {
  const reported = [];
  render(<Slider label="Band" value={[20, 80]} onValueChange={(band) => reported.push(band)} />);
  const [low, high] = screen.getAllByRole("slider");
  fireEvent.keyDown(low, { key: "ArrowUp" });
  fireEvent.keyDown(high, { key: "ArrowDown" });
  expect(reported.at(-1)).toEqual([21, 79]);
});

describe("a spin box", () => {
  test.each([
    ["{ArrowUp}", 51],
    ["{ArrowDown}", 49],
  ])("steps from typed text behind a late parent: 50%s is %d", async (key, value) => {
    const parent = renderControlled(SpinBox, { answer: late });
    await typeOver(`50${key}`);
    await expect.poll(() => [parent.value, parent.commits]).toEqual([value, [50, value]]);
  });

  test("shows, holds and commits the parent's value when that replaces typed text", async () => {
    const parent = renderControlled(SpinBox, { first: 7 });
    await typeOver("25");
    parent.set(0);
    expect(controlIn()).toHaveValue("0");
    await userEvent.keyboard("{Enter}");
    expect([controlIn().value, parent.value, parent.commits]).toEqual(["0", 0, [0]]);
  });

  test("keeps text that the parent has not seen, and Escape then gives the parent's value", async () => {
    const parent = renderControlled(SpinBox, { first: 7, keyboardTracking: false });
    await typeOver("25");
    parent.set(3);
    await userEvent.keyboard("{Enter}");
    expect([controlIn().value, parent.value, parent.commits]).toEqual(["25", 25, [25]]);
    await typeOver("9");
    parent.set(4);
    await userEvent.keyboard("{Escape}");
    expect([controlIn().value, parent.value]).toEqual(["4", 4]);
  });

  test("can be typed into behind a parent that rounds", async () => {
    const answer = (set) => (value) => set(Math.max(10, value));
    const parent = renderControlled(SpinBox, { first: 50, answer });
    await typeOver("25{Enter}");
    expect(parent.value).toBe(25);
  });

  test("drops a validation error when a new value comes, but not for a late echo", async () => {
    const parent = renderControlled(SpinBox, { answer: late });
    await typeOver("2x{Tab}");
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(controlIn().ariaInvalid).toBe("true");
    parent.set(30);
    expect([controlIn().ariaInvalid, screen.queryByRole("alert")]).toEqual([null, null]);
  });

  test("drops an out-of-range error when the range changes", async () => {
    const view = render(<SpinBox label="Level" correction="previous" />);
    await typeOver("150{Enter}");
    view.rerender(<SpinBox label="Level" correction="previous" max={200} />);
    expect(screen.queryByRole("alert")).toBeNull();
  });

  test("stops counting when the left button comes up while the right is down", async () => {
    const parent = renderControlled(SpinBox);
    await mouse.press(pointIn(screen.getByRole("button", { name: "Increase" })));
    await mouse.down({ button: "right" });
    await mouse.up();
    const commits = [...parent.commits];
    await mouse.up({ button: "right" });
    expect(commits).toEqual([parent.value]);
  });

  test("adds a whole step to a value of 16 digits", async () => {
    const parent = renderControlled(DoubleSpinBox, { first: 12345678901234.56, max: Infinity });
    await press("{ArrowUp}");
    expect(parent.value).toBe(12345678901235.56);
  });
});

describe("in a drag", () => {
  test.each([true, false])(
    "a fallen max is what is committed, with tracking %s",
    async (tracking) => {
      const { log, props } = recorder();
      const view = render(<Slider aria-label="Level" tracking={tracking} {...props} />);
      await mouse.press(pointIn(svg(), 0.8));
      view.rerender(<Slider aria-label="Level" tracking={tracking} max={40} {...props} />);
      expect(valuesIn()).toEqual([40]);
      await mouse.up();
      expect(log.slice(-2)).toEqual(["change 40 pointer", "commit 40 pointer"]);
    },
  );

  test("a control that becomes disabled reports nothing more", async () => {
    const { log, props } = recorder();
    const view = render(<Slider aria-label="Level" tracking={false} {...props} />);
    await mouse.press(pointIn(svg(), 0.8));
    view.rerender(<Slider aria-label="Level" tracking={false} disabled {...props} />);
    await mouse.up();
    expect([log, valuesIn()]).toEqual([[], [0]]);
  });

  const inScroller = (control) => (
    <div data-testid="scroller" style={{ height: 300, width: 300, overflow: "auto" }}>
      <div style={{ padding: "100px 20px 900px" }}>{control}</div>
    </div>
  );

  test("the thumb stays under the pointer as the page scrolls", async () => {
    render(inScroller(<Slider aria-label="Level" orientation="vertical" defaultValue={80} />));
    const pointer = pointIn(controlIn());
    await mouse.press(pointer);
    await mouse.wheel(40);
    await expect.poll(() => screen.getByTestId("scroller").scrollTop).toBe(40);
    await expect.poll(() => Math.abs(pointIn(controlIn()).y - pointer.y)).toBeLessThan(1.5);
    await mouse.up();
  });

  test("a relative dial takes nothing from a scroll, and goes on from the parent's value", async () => {
    const parent = renderControlled(
      (props) => inScroller(<Dial dragMode="vertical" {...props} />),
      { first: 30 },
    );
    const { x, y } = pointIn(svg());
    await mouse.press({ x, y });
    screen.getByTestId("scroller").scrollTop = 40;
    await mouse.move({ x, y: y - 20 });
    expect(parent.value).toBe(40);
    parent.set(10);
    await mouse.move({ x, y: y - 40 });
    await mouse.up();
    expect(parent.commits).toEqual([20]);
  });

  describe.each([true, false])("with a touch screen declared: %s", (isDeclared) => {
    async function show(control) {
      if (isDeclared) await emulateTouchScreen();
      const { log, props } = recorder();
      render(inScroller(control(props)));
      await nextFrame();
      return { log, scroller: screen.getByTestId("scroller") };
    }

    test.each([
      [".knurl-slider > svg", (props) => <Slider label="Level" defaultValue={10} {...props} />],
      [".knurl-slider-handle", (props) => <Slider label="Level" defaultValue={10} {...props} />],
      [".knurl-dial > svg", (props) => <Dial label="Level" dragMode="horizontal" {...props} />],
      [".knurl-dial-label", (props) => <Dial label="Level" {...props} />],
      [".knurl-spin-box-increase", (props) => <SpinBox label="Level" {...props} />],
      [".knurl-spin-box-label", (props) => <SpinBox label="Level" {...props} />],
    ])("a swipe from %s scrolls, and reports nothing", async (selector, control) => {
      const { log, scroller } = await show(control);
      await swipe(pointIn(document.querySelector(selector), 0.6), 6, -90);
      await expect.poll(() => scroller.scrollTop).toBeGreaterThan(30);
      expect(log).toEqual([]);
    });

    test.each([
      [
        "a vertical slider",
        (props) => <Slider aria-label="Level" orientation="vertical" {...props} />,
      ],
      ["a dial", (props) => <Dial aria-label="Level" dragMode="vertical" {...props} />],
      [
        "a turned slider",
        (props) => (
          <Slider aria-label="Level" style={{ width: 160, rotate: "-90deg" }} {...props} />
        ),
      ],
    ])("%s is dragged up, and does not scroll", async (_, control) => {
      const { log, scroller } = await show(control);
      await swipe(pointIn(svg()), 0, -72);
      expect([scroller.scrollTop, log.at(-1)]).toEqual([
        0,
        expect.stringMatching(/commit (100|36) /),
      ]);
    });
  });

  test("a tap on a track still sets the value", async () => {
    render(<Slider aria-label="Level" />);
    await touch.start(pointIn(svg(), 0.8));
    await touch.end();
    expect(valuesIn()).toEqual([80]);
  });

  test("a dial waits at its end until the pointer comes back", async () => {
    render(<Dial aria-label="Level" size={200} />);
    const at = (degrees) =>
      pointIn(
        svg(),
        0.5 + 0.4 * Math.sin((degrees * Math.PI) / 180),
        0.5 - 0.4 * Math.cos((degrees * Math.PI) / 180),
      );
    const seen = [];
    await mouse.press(at(-120));
    for (const degrees of [-160, -200, -270, -200, -120]) {
      await mouse.move(at(degrees));
      seen.push(...valuesIn());
    }
    await mouse.up();
    await mouse.click(at(160));
    expect([...seen, ...valuesIn()]).toEqual([0, 0, 0, 0, 10, 100]);
  });
});

describe("drawing and pointer agree", () => {
  test.each([
    { direction: "rtl" },
    { transform: "rotate(90deg)" },
    { rotate: "180deg" },
    { rotate: "45deg", scale: "0.8" },
    { scale: "-1 1" },
    { zoom: 1.3 },
  ])("in a parent with %j", async (style) => {
    render(
      <div style={{ width: 300, margin: 150, ...style }}>
        <Slider aria-label="Level" defaultValue={20} marks={[70]} />
        <Dial aria-label="Gain" defaultValue={30} />
      </div>,
    );
    await mouse.click(pointIn(controlIn()));
    await mouse.click(pointIn(document.querySelector(".knurl-dial-pointer")));
    expect(valuesIn()).toEqual([20, 30]);
    const target = pointIn(document.querySelector(".knurl-slider-tick"));
    await mouse.drag(pointIn(controlIn()), target);
    expect(valuesIn()[0]).toBe(70);
  });

  test.each([
    ["Slider", Slider],
    ["Dial", Dial],
  ])("a click on the label of a %s's mark gives that mark's value", async (_, Control) => {
    const marks = [
      { value: 33.3, label: "A third" },
      { value: 100, label: "Maximum" },
    ];
    render(<Control aria-label="Level" marks={marks} style={{ width: 240 }} />);
    await mouse.click(pointIn(screen.getByText("Maximum"), 0.2));
    expect(valuesIn()).toEqual([100]);
    await mouse.click(pointIn(screen.getByText("A third"), 0.9));
    expect(valuesIn()).toEqual([33.3]);
  });
});

describe("keys", () => {
  test.each([
    [{ max: 1, step: 0.01 }, "{PageUp}", 0.1],
    [{ max: 10, step: 0.5 }, "{PageUp}", 1],
    [{ max: 11, step: 0.5 }, "{PageUp}", 10],
    [{ max: 10 }, "{PageUp}", 10],
    [
      { scale: "log", stepType: "travel", min: 20, max: 20_000, defaultValue: 1000 },
      "{ArrowUp}",
      1072,
    ],
    [
      { scale: "log", stepType: "travel", min: 20, max: 20_000, defaultValue: 1000 },
      "{PageDown}",
      501,
    ],
    [{ scale: "log", stepType: "travel", min: 1, max: 1000 }, "{ArrowUp}", 2],
    [{ stepType: "travel", max: 1000, invertedAppearance: true }, "{ArrowUp}", 10],
    [{ stepType: "travel", max: 1000, defaultValue: 1000, wrapping: true }, "{ArrowUp}", 0],
  ])("with %j, %s gives %d", async (props, keys, value) => {
    render(<Slider aria-label="Level" {...props} />);
    await press(keys);
    expect(valuesIn()).toEqual([value]);
  });
});
