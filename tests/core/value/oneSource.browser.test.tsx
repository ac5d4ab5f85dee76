import { act, fireEvent, render, screen } from "@testing-library/react";
import { animate, motionValue, useMotionValue, useSpring, useTransform } from "framer-motion";
import { CapacityMeter, Dial, DoubleSpinBox, Gauge, Slider, SpinBox } from "knurl";
import { Activity, createRef, StrictMode, Suspense, use } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, nextFrame, pointIn } from "../../support/input.js";
import { reportedErrors } from "../../support/reportedErrors.js";
import { controlIn, press, recorder, valuesIn } from "../../support/valueControl.js";

const RANGES = Object.entries({ Dial, Slider });
const CONTROLS = [...RANGES, ...Object.entries({ SpinBox, DoubleSpinBox })];
const WIDGETS = [...CONTROLS, ...Object.entries({ Gauge, CapacityMeter })];

const field = () => screen.queryByRole("textbox");
const isSpinBox = () => controlIn().localName === "input";
const typeValue = (text) =>
  press(`${isSpinBox() ? "{ControlOrMeta>}a{/ControlOrMeta}" : "{Enter}"}${text}{Enter}`);
const fail = () => {
  throw new Error("A bug in the app");
};

const NEVER = new Promise(() => {});
const Suspend = ({ when }) => (when ? use(NEVER) : null);

/** Renders children under Suspense, and gives a function that hides them or shows them again. */
function renderSuspendable(children) {
  const page = (isHidden) => (
    <StrictMode>
      <input type="search" />
      <Suspense>
        {children}
        <Suspend when={isHidden} />
      </Suspense>
    </StrictMode>
  );
  const view = render(page(false));
  return (isHidden) => act(async () => view.rerender(page(isHidden)));
}

describe.each(WIDGETS)("%s", (_, Widget) => {
  test("shows a MotionValue that changed and changed back in a hidden Activity", async () => {
    const value = motionValue(0);
    const page = (mode, max = 99) => (
      <Activity mode={mode}>
        <Widget aria-label="Level" value={value} max={max} />
      </Activity>
    );
    const view = render(page("visible"));
    view.rerender(page("hidden"));
    act(() => value.set(80));
    await act(async () => view.rerender(page("hidden", 90)));
    act(() => value.set(0));
    view.rerender(page("visible", 90));
    expect(valuesIn()).toEqual([0]);
    act(() => value.set(30));
    expect(valuesIn()).toEqual([30]);
  });

  test("follows a useTransform that depends on state, with no warning from React", async () => {
    const error = vi.spyOn(console, "error");
    function Scaled({ gain }) {
      const value = useTransform(useMotionValue(10), (level) => level * gain);
      const reading = RANGES.some(([, one]) => one === Widget) && { reading: value };
      return <Widget aria-label="Level" value={value} max={99} {...reading} />;
    }
    const view = render(<Scaled gain={1} />);
    for (const gain of [20, 2]) await act(async () => view.rerender(<Scaled gain={gain} />));
    expect(valuesIn()).toEqual([20]);
    expect(error).not.toHaveBeenCalled();
  });

  test("draws its default element for a part that throws", () => {
    const errors = reportedErrors();
    render(<Widget label="Level" value={5} parts={{ label: fail }} />);
    expect([screen.getByText("Level").className, errors]).toEqual([
      expect.stringMatching(/-label$/),
      ["A bug in the app"],
    ]);
  });
});

describe.each([...RANGES, ...Object.entries({ Gauge, CapacityMeter })])("%s", (_, Widget) => {
  test("shows its default text if format throws", () => {
    const errors = reportedErrors();
    render(<Widget aria-label="Level" value={5} unit="V" ticks="auto" showValue format={fail} />);
    expect([controlIn().ariaValueText, errors]).toEqual(["5 V", ["A bug in the app"]]);
  });
});

describe.each(CONTROLS)("%s", (_, Control) => {
  test("does not replace focus for the page, where the prototype has a setter as in Storybook", () => {
    const original = Object.getOwnPropertyDescriptor(HTMLElement.prototype, "focus");
    let focus = original.value;
    Object.defineProperty(HTMLElement.prototype, "focus", {
      configurable: true,
      get: () => focus,
      set: (next) => (focus = next),
    });
    onTestFinished(() => Object.defineProperty(HTMLElement.prototype, "focus", original));
    const ref = createRef();
    render(<Control aria-label="First" ref={ref} />);
    render(<Control aria-label="Last" />);
    ref.current.focus();
    expect([focus, document.activeElement.ariaLabel]).toEqual([original.value, "First"]);
  });

  test("does not take the focus back when Suspense hides and shows it", async () => {
    const setHidden = renderSuspendable(<Control aria-label="Level" autoFocus />);
    await typeValue("25");
    screen.getByRole("searchbox").focus();
    await setHidden(true);
    await setHidden(false);
    await userEvent.keyboard("{ArrowUp}");
    expect(screen.getByRole("searchbox")).toHaveFocus();
    expect(valuesIn()).toEqual([25]);
  });

  test("stops an animation of its value, and commits what the user asked for", async () => {
    const [value, { log, props }] = [motionValue(20), recorder()];
    render(<Control aria-label="Level" value={value} {...props} />);
    animate(value, 90, { duration: 30, ease: "linear" });
    await expect.poll(() => value.get()).toBeGreaterThan(20.1);
    if (isSpinBox()) await userEvent.fill(controlIn(), "0");
    await press(isSpinBox() ? "{Enter}" : "{Home}");
    await nextFrame();
    await nextFrame();
    expect([value.get(), value.isAnimating()]).toEqual([0, false]);
    expect(log.at(-1)).toMatch(/^commit 0 /);
  });

  test("submits the typed value while a spring is still on its way there", async () => {
    function Springy() {
      const value = useSpring(0, { stiffness: 2, damping: 5 });
      return (
        <form onSubmit={(event) => event.preventDefault()}>
          <Control aria-label="Level" name="level" value={value} />
        </form>
      );
    }
    render(<Springy />);
    await typeValue("50");
    await nextFrame();
    expect(valuesIn()[0]).toBeLessThan(50);
    expect(new FormData(document.forms[0]).get("level")).toBe("50");
  });

  test("finishes a gesture whose onValueChange throws", async () => {
    const [errors, onValueCommit] = [reportedErrors(), vi.fn()];
    render(<Control aria-label="Level" onValueChange={fail} onValueCommit={onValueCommit} />);
    await typeValue("7");
    expect([valuesIn(), field(), errors[0]]).toEqual([[7], null, "A bug in the app"]);
    expect(onValueCommit).toHaveBeenCalledExactlyOnceWith(7, { reason: "text" });
  });
});

test("a spin box keeps its number selected while the parent changes it", async () => {
  const { log, props } = recorder();
  const view = render(<DoubleSpinBox aria-label="Level" value={1} {...props} />);
  await press("{ControlOrMeta>}a{/ControlOrMeta}");
  view.rerender(<DoubleSpinBox aria-label="Level" value={2} {...props} />);
  await userEvent.keyboard("7");
  expect(log).toEqual(["change 7 text"]);
});

describe.each(RANGES)("the field of a %s", (_, Control) => {
  test.each([40, 4])(
    "sets %d when that is typed again after the parent has moved",
    async (first) => {
      const { log, props } = recorder();
      const view = render(<Control aria-label="Level" value={first} {...props} />);
      await press("{Enter}");
      view.rerender(<Control aria-label="Level" value={90} {...props} />);
      await userEvent.keyboard(`${first}{Enter}`);
      expect(log).toEqual([`change ${first} text`, `commit ${first} text`]);
    },
  );

  test("sets nothing if its text is not edited", async () => {
    const { log, props } = recorder();
    const view = render(<Control aria-label="Level" value={40} {...props} />);
    await press("{Enter}");
    view.rerender(<Control aria-label="Level" value={90} {...props} />);
    await userEvent.keyboard("{Enter}");
    expect([log, field()]).toEqual([[], null]);
  });

  test("stays closed, and leaves the focus alone, if Suspense hid it while it was open", async () => {
    const setHidden = renderSuspendable(<Control aria-label="Level" />);
    await press("{Enter}");
    expect(field()).toHaveFocus();
    await setHidden(true);
    screen.getByRole("searchbox").focus();
    await setHidden(false);
    expect(screen.getByRole("searchbox")).toHaveFocus();
    expect(field()).toBeNull();
  });

  test("refuses text for which parse throws, and still closes", async () => {
    const errors = reportedErrors();
    render(<Control aria-label="Level" parse={fail} />);
    await typeValue("5");
    expect(field()).toHaveAccessibleDescription("Not a valid value");
    fireEvent.blur(field());
    fireEvent.focusOut(field() ?? document.body);
    expect([field(), errors[0]]).toEqual([null, "A bug in the app"]);
  });

  test.each([2, 0.5])("opens over the control under CSS zoom %d", async (zoom) => {
    render(
      <div style={{ zoom, padding: 100, width: 200 }}>
        <Control aria-label="Level" defaultValue={70} />
      </div>,
    );
    await press("{Enter}");
    const [over, under] = [pointIn(field()), pointIn(controlIn())];
    expect(Math.hypot(over.x - under.x, over.y - under.y)).toBeLessThan(2);
  });

  test("is not opened by a press, which stops an animation of the value", async () => {
    const value = motionValue(0);
    render(<Control aria-label="Level" value={value} style={{ width: 200 }} />);
    animate(value, 100, { duration: 30 });
    await mouse.click(pointIn(document.querySelector("svg"), 0.5, 0.2));
    expect([value.get(), value.isAnimating(), field()]).toEqual([50, false, null]);
  });
});
