// @vitest-environment jsdom
import { cleanup, render } from "@testing-library/react";
import * as knurl from "knurl";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, describe, expect, test, vi } from "vitest";
import { CAPACITY_METER_OPTIONS } from "../../src/components/capacity-meter/types.js";
import { DIAL_OPTIONS } from "../../src/components/dial/types.js";
import { GAUGE_OPTIONS } from "../../src/components/gauge/types.js";
import { INDICATOR_OPTIONS } from "../../src/components/indicator/state.js";
import { READOUT_OPTIONS } from "../../src/components/readout/types.js";
import { SLIDER_OPTIONS } from "../../src/components/slider/types.js";
import { SPIN_BOX_OPTIONS } from "../../src/components/spin-box/options.js";
import { SWITCH_OPTIONS } from "../../src/components/switch/state.js";
import { EDITOR_PROPS } from "../../src/core/editor/types.js";

// The real one remembers its warnings from one test to the next.
const warnings = vi.hoisted(() => new Set());
vi.mock("../../src/shared/warn.js", () => ({
  HAS_ENV: true,
  warnOnce: (message) => warnings.add(message),
}));
afterEach(cleanup);

/** The compiler holds each of these tables to its widget's props, so no prop can be missing here. */
const PROPS = {
  Dial: { ...DIAL_OPTIONS, ...EDITOR_PROPS },
  Slider: { ...SLIDER_OPTIONS, ...EDITOR_PROPS },
  SpinBox: SPIN_BOX_OPTIONS,
  DoubleSpinBox: SPIN_BOX_OPTIONS,
  CapacityMeter: { ...CAPACITY_METER_OPTIONS, color: 0, overflowColor: 0 },
  Gauge: { ...GAUGE_OPTIONS, color: 0 },
  Readout: READOUT_OPTIONS,
  Switch: SWITCH_OPTIONS,
  Indicator: { ...INDICATOR_OPTIONS, color: 0 },
  Field: { label: 0, description: 0, error: 0, required: 0 },
};
const TAKES_AN_OBJECT = ["parts", "style", "formatOptions"];
const OTHER_JSON = ["text", 7, true, [], [null], [{}], [{ value: null, from: null }], { track: 5 }];

function markupOf(Widget, props) {
  warnings.clear();
  const view = render(<Widget {...props} />);
  const markup = view.container.innerHTML.replace(/_r_\w+_/g, "id");
  view.unmount();
  return markup;
}

describe.each(Object.keys(PROPS))("%s", (name) => {
  const Widget = knurl[name];
  const base = { label: "Level", ...("showValue" in PROPS[name] && { showValue: true }) };

  test.each([...Object.keys(PROPS[name]), "parts", "style", "className"])("%s", (prop) => {
    const markupWith = (value) => markupOf(Widget, { ...base, [prop]: value });
    const meansNoData = name === "CapacityMeter" && prop === "value";
    const usual = markupWith(meansNoData ? null : undefined);

    expect([markupWith(null), ...warnings]).toEqual([usual]);
    expect([markupWith(TAKES_AN_OBJECT.includes(prop) ? "text" : {}), ...warnings]).toEqual([
      usual,
      expect.stringContaining(`\`${prop}\``),
    ]);
    for (const value of OTHER_JSON) {
      const markup = renderToStaticMarkup(<Widget {...base} {...{ [prop]: value }} />);
      expect(markup, JSON.stringify(value)).not.toMatch(/NaN|undefined|\[object/);
    }
  });
});

test("a zone with no `from` raises no alarm, and the other zones stay", () => {
  const zones = [null, { from: null, color: "red", label: "alarm" }, { from: 1, label: "on" }];
  expect(markupOf(knurl.Gauge, { value: 5, zones })).toContain('aria-valuetext="5, on"');
});

test("null leaves a theme's default in force", () => {
  const { container } = render(
    <knurl.ThemeProvider defaults={{ Dial: { unit: "V" } }}>
      <knurl.Dial value={5} unit={null} showValue />
    </knurl.ThemeProvider>,
  );
  expect(container.textContent).toBe("5 V");
});
