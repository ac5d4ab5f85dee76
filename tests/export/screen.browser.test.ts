import { beforeAll, describe, expect, test } from "vitest";
import { mouse } from "../support/input.js";
import { BOXES, CLIPPING, DRAWINGS, STACKING, TEXT } from "./cases.js";
import { capture, differingPixels, show } from "./compare.js";

/** A number of pixels that is smaller than one wrong letter would give. */
const TOLERANCE = 12;

// A pointer that another test left over a button would change how the browser draws it.
beforeAll(() => mouse.move({ x: 990, y: 690 }));

describe.each(Object.entries({ STACKING, CLIPPING, BOXES, TEXT, DRAWINGS }))("%s", (_, cases) => {
  test.each(Object.keys(cases))("the file shows what the screen does: %s", async (name) => {
    const element = show(cases[name]);
    element.querySelector("[popover]")?.showPopover();
    element.querySelector("[data-scroll]")?.scrollTo(70, 0);
    await element.querySelector("img")?.decode();
    const before = element.outerHTML;
    const { svg, warnings } = await capture(element);
    expect([warnings, element.outerHTML]).toEqual([[], before]);
    expect(await differingPixels(element, svg)).toBeLessThanOrEqual(TOLERANCE);
  });
});

test("the comparison tells one wrong letter", async () => {
  const element = show("<p>Pump 1</p>");
  const { svg } = await capture(element);
  expect(await differingPixels(element, svg.replace("Pump 1", "Pump W"))).toBeGreaterThan(
    TOLERANCE,
  );
});
