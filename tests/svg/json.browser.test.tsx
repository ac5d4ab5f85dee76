import { render, waitFor } from "@testing-library/react";
import { loadSvg, SvgAnchor, SvgImage } from "knurl";
import { beforeEach, expect, test, vi } from "vitest";
import { SVG_IMAGE_PROPS } from "../../src/components/svg-image/types.js";
import { reportedErrors } from "../support/reportedErrors.js";
import { pictureIn, square, svg } from "./samples.js";

const SOURCE = svg(`<g id="a">${square()}<text y="50">12 bar</text></g>`);
const TAKES_AN_OBJECT = "elements messages options parts sourceSize viewBox".split(" ");
/** In these, `null` is a value of its own. */
const KEEPS_NULL = ["children", "fallback"];

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, "warn").mockImplementation(() => {});
});
const warnedNames = () => warn.mock.calls.map(([message]) => /`(.*?)`/.exec(message)[1]);

async function markupOf(props) {
  const view = render(<SvgImage src={SOURCE} {...props} />);
  const root = view.container.firstChild;
  await waitFor(() => expect(root.dataset.status).not.toBe("loading"), { interval: 5 });
  const markup = root.outerHTML + (root.dataset.status === "ready" && pictureIn(root).innerHTML);
  view.unmount();
  return markup;
}

test.each(Object.keys(SVG_IMAGE_PROPS).filter((name) => name !== "src"))(
  "a `%s` that is null or of the wrong type gives way to the default",
  async (name) => {
    const base = name === "fallback" ? { src: "<svg", alt: "Plant" } : {};
    const usual = await markupOf(base);
    if (!KEEPS_NULL.includes(name)) expect(await markupOf({ [name]: null })).toBe(usual);
    expect(warn).not.toHaveBeenCalled();
    expect(await markupOf({ ...base, [name]: TAKES_AN_OBJECT.includes(name) ? 7 : {} })).toBe(
      usual,
    );
    expect(warnedNames()).toEqual([name]);
  },
);

test("a `fallback` of null shows nothing in place of the `alt` text", async () => {
  expect(await markupOf({ src: "<svg", alt: "Plant", fallback: null })).not.toContain(">Plant<");
});

test.each([
  ["select", 7],
  ["onClick", "toggle"],
  ["hidden", "false"],
  ["className", {}],
])("an entry's `%s` of %j is ignored", async (name, value) => {
  const markupWith = (state) => markupOf({ elements: { a: { fill: "red", ...state } } });
  expect(await markupWith({ [name]: value })).toBe(await markupWith({}));
  expect(warnedNames()).toEqual([name]);
});

test("an entry's `text` that is an object shows as no data", async () => {
  expect(await markupOf({ elements: { a: { text: {} } } })).toContain(">–<");
});

test("an anchor's `side` of the wrong type gives way to the default", async () => {
  const children = <SvgAnchor to="a" side={{}} offset={null} />;
  expect(await markupOf({ children })).toContain('data-side="center"');
  expect(warnedNames()).toEqual(["side"]);
});

test('the string "false" does not make a file trusted', async () => {
  const [src, options] = [svg(square('onclick="run()"')), { trusted: "false" }];
  expect((await loadSvg(src, options)).removed).toHaveLength(1);
  expect(await markupOf({ src, options })).not.toContain("onclick");
});

test.each([
  ["onLoad", SOURCE],
  ["onError", "<svg"],
])("an %s that throws is reported, and the app stays", async (name, src) => {
  const errors = reportedErrors();
  const { container } = render(<SvgImage {...{ src, [name]: () => expect.fail("Oops") }} alt="" />);
  await expect.poll(() => errors).toEqual(["Oops"]);
  expect(container.firstChild).toHaveClass("knurl-svg-image");
});
