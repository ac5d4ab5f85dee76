import { act, fireEvent, render, renderHook } from "@testing-library/react";
import { useRangeControl } from "knurl";
import { Profiler, useState } from "react";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, pointIn, touch } from "../../support/input.js";
import { controlIn, press, recorder, valuesIn } from "../../support/valueControl.js";

function Bar(options) {
  const range = useRangeControl({ label: "Bar", ...options });
  return (
    <div
      {...range.controlProps}
      style={{ width: 400, height: 60, margin: 40, touchAction: "none" }}
      onPointerDown={(event) => range.startDrag(event, ({ x }) => x)}
    >
      {range.value}/{range.position}
    </div>
  );
}

const at = (fraction, control = controlIn()) => pointIn(control, fraction);

function renderRecorded(options = {}) {
  const { log, props } = recorder();
  const gestures = {
    onPress: () => log.push("press"),
    onMove: (position) => log.push(`move ${position}`),
    onRelease: () => log.push("release"),
  };
  return { log, ...render(<Bar {...props} {...gestures} {...options} />) };
}

describe("keys", () => {
  test.each([
    ["{ArrowRight}", {}, 51],
    ["{PageDown}", {}, 40],
    ["{End}", {}, 100],
    ["{ArrowRight}", { invertedControls: true }, 49],
    ["{Home}", { invertedControls: true }, 0],
    ["{ArrowRight}", { invertedAppearance: true }, 51],
    ["{PageUp}", { step: 25 }, 75],
    ["{End}{ArrowUp}", { wrapping: true }, 0],
  ])("%s with %o goes from 50 to %d", async (keys, options, value) => {
    render(<Bar defaultValue={50} {...options} />);
    await press(keys);
    expect(valuesIn()).toEqual([value]);
  });

  test("Left and Right swap in right-to-left text, as in Qt", async () => {
    render(
      <div dir="rtl">
        <Bar defaultValue={50} />
      </div>,
    );
    await press("{ArrowLeft}{ArrowUp}");
    expect(valuesIn()).toEqual([52]);
  });

  test("are no pointer gesture, and act at once even with tracking off", async () => {
    const { log } = renderRecorded({ tracking: false });
    await press("{ArrowUp}");
    expect(log).toEqual(["change 1 keyboard", "commit 1 keyboard"]);
  });
});

describe("a drag", () => {
  test("commits once, on a release outside the control", async () => {
    const { log } = renderRecorded();
    await mouse.press(at(0.25));
    expect(controlIn()).toHaveFocus();
    expect(controlIn()).toHaveAttribute("data-dragging");
    await mouse.move(pointIn(controlIn(), 1.5, 4));
    await mouse.up();
    expect(log).toEqual([
      "press",
      "move 25",
      "change 25 pointer",
      "move 100",
      "change 100 pointer",
      "commit 100 pointer",
      "release",
    ]);
    expect(controlIn()).not.toHaveAttribute("data-dragging");
  });

  test("commits on a tap that changes nothing", async () => {
    const { log } = renderRecorded({ defaultValue: 50 });
    await mouse.click(at(0.5));
    expect(log).toEqual(["press", "commit 50 pointer", "release"]);
  });

  test("commits once when the capture is lost", async () => {
    const { log } = renderRecorded();
    await mouse.press(at(0.25));
    await mouse.move(at(0.3));
    controlIn().releasePointerCapture(1);
    await mouse.move(at(0.9));
    await mouse.up();
    expect(log.slice(-3)).toEqual(["change 30 pointer", "commit 30 pointer", "release"]);
  });

  test("ends as a release when the control goes away", async () => {
    const { log, unmount } = renderRecorded();
    await mouse.press(at(0.25));
    unmount();
    await mouse.up();
    expect(log.slice(3)).toEqual(["commit 25 pointer", "release"]);
  });

  test("with tracking off moves the position, and changes the value on release", async () => {
    const { log } = renderRecorded({ tracking: false });
    await mouse.press(at(0.25));
    await mouse.move(at(0.75));
    expect(controlIn()).toHaveTextContent("0/75");
    await mouse.up();
    expect(log).toEqual([
      "press",
      "move 25",
      "move 75",
      "change 75 pointer",
      "commit 75 pointer",
      "release",
    ]);
  });

  test("is undone by Escape, which then closes no dialog", async () => {
    const { log, props } = recorder();
    render(
      <dialog>
        <Bar defaultValue={7} {...props} />
      </dialog>,
    );
    const dialog = document.querySelector("dialog");
    dialog.showModal();
    await mouse.press(at(0.25));
    await userEvent.keyboard("{Escape}");
    await mouse.move(at(0.9));
    await mouse.up();
    expect([log, dialog.open]).toEqual([["change 25 pointer", "change 7 cancel"], true]);
  });

  test("is undone by pointercancel", async () => {
    const { log } = renderRecorded({ defaultValue: 7 });
    await touch.start(at(0.25));
    await touch.cancel();
    expect(log.slice(3)).toEqual(["change 7 cancel", "release"]);
  });

  test("tells a slow parent of a return to the starting value", async () => {
    const { log } = renderRecorded({ value: 50 });
    await mouse.press(at(0.25));
    await mouse.move(at(0.5));
    await mouse.up();
    expect(log.filter((line) => line.startsWith("c"))).toEqual([
      "change 25 pointer",
      "change 50 pointer",
      "commit 50 pointer",
    ]);
  });

  test("needs the main button", () => {
    const { log } = renderRecorded();
    fireEvent.pointerDown(controlIn(), { button: 2, clientX: 200 });
    expect(log).toEqual([]);
  });

  test("works for two fingers on two controls at once", async () => {
    const { log, props } = recorder();
    render(
      <>
        <Bar {...props} />
        <Bar {...props} />
      </>,
    );
    const [one, two] = document.querySelectorAll("[role=slider]");
    await touch.start(at(0.1, one));
    await touch.start(at(0.1, one), at(0.9, two));
    await touch.move(at(0.4, one), at(0.6, two));
    expect(log.filter((line) => line.startsWith("commit"))).toEqual([]);
    await touch.end();
    expect(log.slice(-2).sort()).toEqual(["commit 40 pointer", "commit 60 pointer"]);
  });

  test("renders only the dragged control", async () => {
    const onRender = vi.fn();
    render(
      <>
        <Bar />
        <Profiler id="other" onRender={onRender}>
          <Bar />
        </Profiler>
      </>,
    );
    onRender.mockClear();
    await mouse.drag(at(0.1), at(0.8));
    expect(valuesIn()).toEqual([80, 0]);
    expect(onRender).not.toHaveBeenCalled();
  });
});

describe("actions", () => {
  test("keep their identity, snap, and add up within one event", () => {
    const { log, props } = recorder();
    const { result } = renderHook(() => useRangeControl({ step: 5, ...props }));
    const { setValue, stepBy, pageBy, toMin, toMax } = result.current;
    act(() => {
      setValue(21);
      setValue(NaN);
      stepBy(2);
      pageBy(-1);
      toMax();
      toMin();
    });
    expect(log).toEqual(
      [20, 30, 20, 100, 0].flatMap((value) => [`change ${value} action`, `commit ${value} action`]),
    );
    expect(result.current.stepBy).toBe(stepBy);
  });

  test("drive a controlled value", () => {
    const { result } = renderHook(() => {
      const [value, onValueChange] = useState(0);
      return useRangeControl({ value, onValueChange, step: 0.1, format: (volts) => `${volts} V` });
    });
    for (let count = 0; count < 3; count++) act(() => result.current.stepBy(1));
    expect(result.current).toMatchObject({
      value: 0.3,
      text: "0.3 V",
      controlProps: { "aria-valuetext": "0.3 V" },
    });
  });
});
