import { render } from "@testing-library/react";
import { Dial, Slider, SpinBox } from "knurl";
import { StrictMode } from "react";
import { expect, test, vi } from "vitest";
import { pointIn, touch } from "../support/input.js";
import { watchForLeaks } from "../support/leaks.js";

const CONTROLS = [Dial, Slider, SpinBox];

const panel = (count) => (
  <StrictMode>
    <div data-testid="panel" style={{ width: 300, height: 300, paddingLeft: 80, overflow: "auto" }}>
      {Array.from({ length: count }, (_, index) => {
        const Control = CONTROLS[index % CONTROLS.length];
        return <Control key={index} aria-label="Gain" />;
      })}
    </div>
  </StrictMode>
);

test("the page has one touch listener while it has 200 controls or more, and none otherwise", () => {
  const view = render(panel(0));
  const leaks = watchForLeaks();
  const listenersWith = (count) => {
    view.rerender(panel(count));
    return leaks().filter((leak) => leak === "touchmove listener").length;
  };
  expect([199, 200, 450, 200, 199, 250, 0].map(listenersWith)).toEqual([0, 1, 1, 1, 0, 1, 0]);
});

test("the listener is not passive, which would leave the touch areas as they were", () => {
  const listen = vi.spyOn(document, "addEventListener");
  render(panel(200));
  expect(listen).toHaveBeenCalledWith("touchmove", expect.any(Function), { passive: false });
});

test("in a crowd, a finger still turns a dial and scrolls from beside it", async () => {
  const view = render(panel(250));
  const scroller = view.getByTestId("panel");
  const dial = scroller.querySelector(".knurl-dial");

  await touch.start(pointIn(dial, 0.1, 0.5));
  await touch.move(pointIn(dial, 0.5, 0.1));
  await touch.end();
  expect([dial.ariaValueNow, scroller.scrollTop]).toEqual(["50", 0]);

  await touch.start(pointIn(scroller, 0.1, 0.8));
  for (const down of [0.6, 0.4, 0.2]) await touch.move(pointIn(scroller, 0.1, down));
  await touch.end();
  await expect.poll(() => scroller.scrollTop).toBeGreaterThan(100);
});
