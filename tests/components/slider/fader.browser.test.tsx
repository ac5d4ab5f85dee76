import { render, screen } from "@testing-library/react";
import { Dial, Slider } from "knurl";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, pointIn } from "../../support/input.js";
import { controlIn, press, recorder, valuesIn } from "../../support/valueControl.js";

const along = (fraction) => pointIn(document.querySelector("svg"), fraction);
/** A track of 400 px. */
const show = (props) => render(<Slider aria-label="Level" style={{ width: 416 }} {...props} />);

test.each([Dial, Slider])("a reading is marked, and spoken truly even off the scale", (Control) => {
  const view = render(<Control aria-label="Volts" unit="V" max={30} value={12} reading={31.5} />);
  expect(controlIn().ariaValueText).toBe("12 V, actual 31.5 V");
  expect(document.querySelector("[class$=-reading]")).not.toBeNull();
  view.rerender(<Control aria-label="Volts" unit="V" max={30} value={12} reading={null} />);
  expect([controlIn().ariaValueText, document.querySelector("[class$=-reading]")]).toEqual([
    "12 V",
    null,
  ]);
});

test("a drag sticks to a detent for a few pixels, and keys do not", async () => {
  show({ max: 400, detents: [200] });
  const seen = [];
  await mouse.press(along(0.25));
  for (const pixel of [190, 196, 204, 210, 200]) {
    await mouse.move(along(pixel / 400));
    seen.push(...valuesIn());
  }
  await mouse.up();
  await userEvent.keyboard("{ArrowUp}");
  expect([...seen, ...valuesIn()]).toEqual([190, 200, 200, 210, 200, 201]);
});

test("a dial has detents too", async () => {
  render(
    <Dial aria-label="Pan" dragMode="horizontal" max={200} defaultValue={90} detents={[100]} />,
  );
  const { x, y } = pointIn(controlIn());
  await mouse.drag({ x, y }, { x: x + 13, y });
  expect(valuesIn()).toEqual([100]);
});

test("Shift drags ten times finer, with no jump when it is let go", async () => {
  show({ defaultValue: 20 });
  await mouse.press(along(0.2));
  await userEvent.keyboard("{Shift>}");
  await mouse.move(along(0.7));
  await userEvent.keyboard("{/Shift}");
  expect(valuesIn()).toEqual([25]);
  await mouse.move(along(0.8));
  await mouse.up();
  expect(valuesIn()).toEqual([35]);
});

test.each([
  [{ defaultValue: 20, resetValue: 50 }, "50"],
  [{ defaultValue: [20, 30], resetValue: [60, 90] }, "60,90"],
])("a double click resets %j", async (props, values) => {
  const { log, props: callbacks } = recorder();
  show({ ...props, ...callbacks });
  await userEvent.dblClick(controlIn());
  expect(log.at(-1)).toBe(`commit ${values} reset`);
});

test("minGap holds for drags, keys, typing and ARIA", async () => {
  show({ defaultValue: [20, 80], minGap: 15 });
  await mouse.drag(along(0.2), along(0.95));
  expect([valuesIn(), controlIn().ariaValueMax]).toEqual([[65, 80], "65"]);
  await press("{Home}{Enter}66{Enter}", screen.getAllByRole("slider")[1]);
  expect(valuesIn()).toEqual([65, 80]);
});

test.each([
  [{}, [20, 50], 0.45, [30, 60]],
  [{}, [20, 50], 1.2, [70, 100]],
  [{ invertedAppearance: true }, [50, 80], 0.45, [40, 70]],
  [{ scale: "log", min: 1, max: 100_000 }, [10, 1000], 0.55, [100, 10_000]],
])("draggableRange with %j moves %j together", async (props, defaultValue, to, values) => {
  show({ draggableRange: true, defaultValue, ...props });
  await mouse.drag(along(0.35), along(to));
  expect(valuesIn()).toEqual(values);
});

test.each([
  [0.5, 0.7, [50, 71]],
  [0.51, 0.31, [30, 51]],
])("thumbs almost together, pressed at %d, part towards %d", async (from, to, values) => {
  show({ defaultValue: [50, 51] });
  await mouse.drag(along(from), along(to));
  expect(valuesIn()).toEqual(values);
});

test("notches and ticks on a log scale stand apart, at round numbers", () => {
  show({ scale: "log", min: 20, max: 20_000, ticks: true });
  const places = [...document.querySelectorAll(".knurl-slider-tick")].map(
    (tick) => pointIn(tick).x,
  );
  expect(places.length).toBeGreaterThan(9);
  expect(
    Math.min(...places.slice(1).map((place, index) => place - places[index])),
  ).toBeGreaterThanOrEqual(4);
});
