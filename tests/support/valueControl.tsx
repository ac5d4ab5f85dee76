import { act, fireEvent, render } from "@testing-library/react";
import { motionValue } from "framer-motion";
import { createRef, Profiler } from "react";
import { Controller, useForm } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, pointIn } from "./input.js";

/** The element that takes the focus: a widget's root, or one inside it. */
export const controlIn = (parent = document) =>
  parent.closest?.("[aria-valuenow]") ?? parent.querySelector("[aria-valuenow]");
export const valuesIn = (parent = document) =>
  [...parent.querySelectorAll("[aria-valuenow]")].map((control) => Number(control.ariaValueNow));

/** Callbacks that write one line each into `log`, such as "change 5 keyboard". */
export function recorder() {
  const log = [];
  const props = {
    onValueChange: (value, { reason }) => log.push(`change ${value} ${reason}`),
    onValueCommit: (value, { reason }) => log.push(`commit ${value} ${reason}`),
  };
  return { log, props };
}

export async function press(keys, control = controlIn()) {
  control.focus();
  await userEvent.keyboard(keys);
}

/** What every value control promises. `notch` is how many steps one notch of the wheel moves it. */
export function describeValueControl(name, Control, { notch }) {
  const Named = (props) => <Control label="Level" {...props} />;
  const formData = () => Object.fromEntries(new FormData(document.querySelector("form")));

  describe(`${name} as a value control`, () => {
    test("takes its name from label, aria-label or aria-labelledby", () => {
      render(
        <>
          <Control label="One" />
          <Control aria-label="Two" />
          <p id="three">Three</p>
          <Control aria-labelledby="three" />
        </>,
      );
      const controls = document.querySelectorAll("[aria-valuenow]");
      ["One", "Two", "Three"].forEach((label, index) =>
        expect(controls[index]).toHaveAccessibleName(label),
      );
      expect(document.body).toHaveTextContent("One");
    });

    test("reports each change, and commits once when a held key comes up", async () => {
      const { log, props } = recorder();
      render(<Named {...props} />);
      await press("{ArrowUp>3/}");
      expect(log).toEqual([
        "change 1 keyboard",
        "change 2 keyboard",
        "change 3 keyboard",
        "commit 3 keyboard",
      ]);
    });

    test("commits at once for a screen reader's key, which has no code and no release", () => {
      const { log, props } = recorder();
      render(<Named {...props} />);
      fireEvent.keyDown(controlIn(), { key: "ArrowUp" });
      expect(log).toEqual(["change 1 keyboard", "commit 1 keyboard"]);
    });

    test("is silent when nothing changes, and leaves browser shortcuts alone", async () => {
      const { log, props } = recorder();
      render(<Named {...props} />);
      await press("{ArrowDown}{Control>}{ArrowUp}{/Control}");
      expect(log).toEqual([]);
    });

    test("lets a caller's key handler veto a key", async () => {
      render(<Named onKeyDownCapture={(event) => event.preventDefault()} />);
      await press("{ArrowUp}");
      expect(valuesIn()).toEqual([0]);
    });

    test("does not show a value that the parent refuses, and goes back with one press", async () => {
      const onValueChange = vi.fn();
      render(<Named value={5} onValueChange={onValueChange} />);
      await press("{ArrowUp>2/}{ArrowDown}");
      expect(valuesIn()).toEqual([5]);
      expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([6, 7, 4]);
    });

    test("pulls the value into a changed range for good, without reporting it", () => {
      const { log, props } = recorder();
      const view = render(<Named defaultValue={80} {...props} />);
      view.rerender(<Named defaultValue={80} max={50} {...props} />);
      view.rerender(<Named defaultValue={80} {...props} />);
      expect([valuesIn(), log]).toEqual([[50], []]);
    });

    test("takes the wheel only when focused, and commits when it rests", async () => {
      const { log, props } = recorder();
      render(<Named {...props} />);
      expect(fireEvent.wheel(controlIn(), { deltaY: -100 })).toBe(true);
      controlIn().focus();
      expect(fireEvent.wheel(controlIn(), { deltaY: -100 })).toBe(false);
      fireEvent.wheel(controlIn(), { deltaY: -3, deltaMode: WheelEvent.DOM_DELTA_LINE });
      await expect
        .poll(() => log)
        .toEqual([
          `change ${notch} wheel`,
          `change ${2 * notch} wheel`,
          `commit ${2 * notch} wheel`,
        ]);
      controlIn().blur();
      expect(fireEvent.wheel(controlIn(), { deltaY: -100 })).toBe(true);
    });

    test("adds up small trackpad deltas, and leaves a pinch to the browser", () => {
      render(<Named />);
      controlIn().focus();
      for (let count = 0; count < 9; count++) fireEvent.wheel(controlIn(), { deltaY: -10 });
      expect(fireEvent.wheel(controlIn(), { deltaY: -100, ctrlKey: true })).toBe(true);
      expect(valuesIn()).toEqual([0]);
      fireEvent.wheel(controlIn(), { deltaY: -10 });
      expect(valuesIn()).toEqual([notch]);
    });

    test("answers a real wheel", async () => {
      render(<Named defaultValue={50} />);
      controlIn().focus();
      await mouse.move(pointIn(controlIn()));
      await mouse.wheel(100);
      await expect.poll(valuesIn).toEqual([50 - notch]);
    });

    test.each(["disabled", "readOnly"])(
      "ignores keys, the wheel and presses when %s",
      async (prop) => {
        const { log, props } = recorder();
        const { container } = render(<Named {...props} {...{ [prop]: true }} />);
        await press("{ArrowUp}");
        expect(document.activeElement === controlIn()).toBe(prop === "readOnly");
        fireEvent.wheel(controlIn(), { deltaY: -100 });
        await mouse.click(pointIn(container.firstChild, 0.9, 0.7));
        expect(log).toEqual([]);
      },
    );

    test("is submitted with its form, and reset with it", async () => {
      const { log, props } = recorder();
      render(
        <>
          <form id="setup">
            <Named name="inside" defaultValue={7} {...props} />
            <Named name="off" disabled />
          </form>
          <Named name="outside" form="setup" />
        </>,
      );
      await press("{ArrowUp}");
      await press("{ArrowUp}", document.querySelectorAll("[aria-valuenow]")[2]);
      expect(formData()).toEqual({ inside: "8", outside: "1" });
      act(() => document.querySelector("form").reset());
      expect(formData()).toEqual({ inside: "7", outside: "0" });
      expect(log.slice(2)).toEqual(["change 7 reset", "commit 7 reset"]);
    });

    test("outlasts a reset that is cancelled, or that finds it controlled", async () => {
      const onValueChange = vi.fn();
      render(
        <>
          <form onReset={(event) => event.preventDefault()}>
            <Named />
          </form>
          <form>
            <Named value={9} onValueChange={onValueChange} />
          </form>
        </>,
      );
      await press("{ArrowUp}");
      act(() => [...document.forms].forEach((form) => form.reset()));
      expect(valuesIn()).toEqual([1, 9]);
      expect(onValueChange).not.toHaveBeenCalled();
    });

    test("follows a disabled fieldset, except from inside its legend", async () => {
      const page = (disabled) => (
        <form>
          <fieldset disabled={disabled}>
            <legend>
              <Named name="legend" />
            </legend>
            <fieldset>
              <Named name="nested" className="nested" />
            </fieldset>
          </fieldset>
        </form>
      );
      const view = render(page(true));
      const nested = document.querySelector(".nested");
      fireEvent.keyDown(controlIn(nested), { key: "ArrowUp" });
      expect(nested).toHaveAttribute("data-disabled");
      expect(formData()).toEqual({ legend: "0" });
      view.rerender(page(false));
      await expect.element(nested).not.toHaveAttribute("data-disabled");
      await press("{ArrowUp}", controlIn(nested));
      expect(formData()).toEqual({ legend: "0", nested: "1" });
    });

    test("reads and writes a MotionValue without rendering its parent or a sibling", async () => {
      const level = motionValue(10);
      const onRender = vi.fn();
      function Parent() {
        return (
          <>
            <Named value={level} />
            <Profiler id="sibling" onRender={onRender}>
              <Named />
            </Profiler>
          </>
        );
      }
      render(<Parent />);
      onRender.mockClear();
      act(() => level.set(40));
      await press("{ArrowUp}");
      expect([level.get(), ...valuesIn()]).toEqual([41, 41, 0]);
      expect(onRender).not.toHaveBeenCalled();
    });

    describe("pairs onGestureStart with onGestureEnd", () => {
      function renderPaired() {
        const { log, props } = recorder();
        const element = (more) => (
          <Named
            {...props}
            onGestureStart={() => log.push("start")}
            onGestureEnd={() => log.push("end")}
            {...more}
          />
        );
        const view = render(element());
        const surface =
          document.querySelector("[aria-label=Increase]") ?? document.querySelector("svg");
        const kinds = () =>
          log
            .map((line) => line.split(" ")[0])
            .filter((kind, index, all) => kind !== all[index - 1])
            .join(" ");
        return { view, element, kinds, hold: () => mouse.press(pointIn(surface, 0.7)) };
      }

      test("around a key, the wheel and a press", async () => {
        const { kinds, hold } = renderPaired();
        await press("{ArrowUp>2/}");
        fireEvent.wheel(controlIn(), { deltaY: -100 });
        await hold();
        await mouse.up();
        expect(kinds()).toBe(Array(3).fill("start change commit end").join(" "));
      });

      test.each([
        ["cancelled", () => userEvent.keyboard("{Escape}"), "start change end"],
        [
          "disabled",
          ({ view, element }) => view.rerender(element({ disabled: true })),
          "start change end",
        ],
        ["unmounted", ({ view }) => view.unmount(), "start change commit end"],
      ])("when a press is %s", async (_, interrupt, expected) => {
        const paired = renderPaired();
        await paired.hold();
        await interrupt(paired);
        const beforeRelease = paired.kinds();
        await mouse.up();
        expect([beforeRelease, paired.kinds()]).toEqual([expected, expected]);
      });
    });

    test("marks a pending value, and moves nothing for it", () => {
      const view = render(<Named />);
      const root = view.container.firstChild;
      const boxes = () => [root, controlIn()].map((one) => one.getBoundingClientRect().toJSON());
      const before = boxes();
      view.rerender(<Named pending />);
      expect([controlIn().ariaBusy, root.dataset.pending, boxes()]).toEqual(["true", "", before]);
    });

    test("takes the focus through its ref", () => {
      const ref = createRef();
      render(<Named ref={ref} />);
      ref.current.focus();
      expect(controlIn()).toHaveFocus();
    });

    test("works in react-hook-form's Controller", async () => {
      const onSubmit = vi.fn();
      function Form() {
        const { control, handleSubmit } = useForm({ defaultValues: { level: 4 } });
        return (
          <form onSubmit={handleSubmit((data) => onSubmit(data))}>
            <Controller
              name="level"
              control={control}
              rules={{ min: 5 }}
              render={({ field: { onChange, ...field } }) => (
                <Named {...field} onValueChange={onChange} />
              )}
            />
            <button id="send">Send</button>
          </form>
        );
      }
      render(<Form />);
      await userEvent.click(document.getElementById("send"));
      await expect.element(controlIn()).toHaveFocus();
      await userEvent.keyboard("{ArrowUp}");
      await userEvent.click(document.getElementById("send"));
      await expect.poll(() => onSubmit.mock.calls).toEqual([[{ level: 5 }]]);
    });
  });
}

export const BAD_RANGE_PROPS = [
  { value: NaN },
  { defaultValue: Infinity },
  { min: NaN },
  { max: -5 },
  { step: 0 },
  { pageStep: -1 },
];
