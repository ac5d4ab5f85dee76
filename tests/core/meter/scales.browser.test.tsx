import { render, screen } from "@testing-library/react";
import { CapacityMeter, Dial, Gauge, Slider } from "knurl";
import { describe, expect, test } from "vitest";
import { nextFrame, pointIn } from "../../support/input.js";
import { textFaults } from "../../support/textFaults.js";

const all = (name) => [...document.querySelectorAll(`[class$="-${name}"]`)];
const spoken = () => screen.getByRole("meter").ariaValueText;

describe.each(Object.entries({ CapacityMeter, Gauge }))("%s", (_, Meter) => {
  const element = (props) => (
    <Meter aria-label="Level" value={50} style={{ width: 240 }} {...props} />
  );

  test("labels its marks", () => {
    render(element({ marks: [{ value: 0, label: "Empty" }, 50, { value: 100, label: "Full" }] }));
    expect(all("mark").map((mark) => mark.textContent)).toEqual(["Empty", "50", "Full"]);
  });

  test("says that a target is past the scale, and draws it differently", () => {
    const view = render(element({ target: 100 }));
    const fill = all("target")[0].getAttribute("fill");
    view.rerender(element({ target: 120 }));
    expect([spoken(), all("target")[0].dataset.offScale]).toEqual([
      "50, target 120, above the scale",
      "above",
    ]);
    expect(all("target")[0].getAttribute("fill")).not.toBe(fill);
  });

  test("draws a low alarm as thick as a high one", () => {
    const colors = ["red", "orange", "green", "orange", "red"];
    render(
      element({ zones: colors.map((color, index) => ({ from: index * 20, color, label: color })) }),
    );
    const widths = all("zone").map((zone) =>
      parseFloat(zone.getAttribute("stroke-width") ?? zone.getAttribute("height")),
    );
    expect(widths).toEqual(widths.toReversed());
    expect(widths[0] > widths[1] && widths[1] > widths[2]).toBe(true);
  });
});

describe("a gauge that wraps", () => {
  const compass = (value) => (
    <Gauge aria-label="Heading" wrapping max={360} unit="°" value={value} style={{ width: 200 }} />
  );

  test.each([
    [359, 1],
    [1, 359],
  ])("glides from %d to %d the short way", async (from, to) => {
    const view = render(compass(from));
    await nextFrame();
    view.rerender(compass(to));
    const [glide] = all("needle")[0].getAnimations();
    glide.pause();
    glide.currentTime = 100;
    const [needle, centre] = [pointIn(all("needle")[0]), pointIn(document.querySelector("svg"))];
    expect(Math.abs(Math.atan2(needle.x - centre.x, centre.y - needle.y))).toBeLessThan(0.03);
  });

  test.each([
    [365, "5°"],
    [-10, "350°"],
    [360, "0°"],
  ])("reads %d as %s", (value, text) => {
    render(compass(value));
    expect(spoken()).toBe(text);
  });
});

test.each([100, 160, 300])(
  "at %d px, a gauge's off-scale arrow is clear of its readout",
  (width) => {
    render(
      [-1234, 1234].map((value) => (
        <Gauge key={value} aria-label="Level" unit="kPa" value={value} style={{ width }} />
      )),
    );
    all("cue").forEach((cue, index) => {
      const [arrow, text] = [cue, all("value")[index]].map((one) => one.getBoundingClientRect());
      expect(arrow.right < text.left || arrow.left > text.right || arrow.bottom < text.top).toBe(
        true,
      );
    });
    expect(all("cue")).toHaveLength(2);
  },
);

test.each(Object.entries({ Dial, Slider, Gauge, CapacityMeter }))(
  "a small %s with long labels still has two, which differ",
  async (_, Widget) => {
    const props = { ticks: "auto", unit: "Hz", min: 1e7, max: 1e7 + 0.1, style: { width: 110 } };
    const { container } = render(<Widget aria-label="Tuning" value={1e7} showValue {...props} />);
    expect(all("tick-label").map((label) => label.textContent)).toEqual(["10M", "10.0000001M"]);
    expect(await textFaults(container, "100%")).toEqual([]);
  },
);
