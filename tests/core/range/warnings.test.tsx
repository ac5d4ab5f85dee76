// @vitest-environment jsdom
import { render } from "@testing-library/react";
import { Slider } from "knurl";
import { expect, test, vi } from "vitest";

const shown = (view) => view.container.querySelector("[role=slider]").getAttribute("aria-valuenow");

test("numeric strings are read, with one warning however they change", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const view = render(<Slider value="42" />);
  view.rerender(<Slider value="4.5" />);
  expect(shown(view)).toBe("4.5");
  expect(warn.mock.calls).toEqual([[expect.stringContaining("`value` is a string")]]);
});

test("a value that becomes undefined is warned of", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const view = render(<Slider value={[1, 2]} />);
  view.rerender(<Slider />);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("`value` has become undefined")]]);
});
