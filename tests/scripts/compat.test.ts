import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { checkScripts } from "../../scripts/compat/scripts.js";
import { checkStyles } from "../../scripts/compat/styles.js";

const folder = mkdtempSync(join(tmpdir(), "knurl-compat-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** The names of the features that a check reports in a file with this text. */
function reported(check, name, text) {
  writeFileSync(join(folder, name), text);
  return check([join(folder, name)]).map((problem) => /:\d+ (.*) is not in/.exec(problem)[1]);
}

test.each([
  ["a:has(b) { color: red }", [":has"]],
  ["a { & b { color: red } }", ["nesting"]],
  ["a { translate: 1px }", ["translate"]],
  ["a { contain: inline-size }", ["contain: inline-size"]],
  ["a { height: 1lh }", ["lh"]],
  ["a { --tint: color-mix(in srgb, red, blue) }", ["color-mix()"]],
  ["@supports (display: grid) { a { color: light-dark(red, blue) } }", ["light-dark()"]],
  ["@supports not selector(:has(*)) { a:has(b) { color: red } }", [":has"]],
  ["@supports selector(:has(*)) { a:has(b) { color: red } }", []],
  ["a:is(b) { inset: 0; width: min(1px, 2em) }", []],
])("the stylesheet %s gets the reports %j", (text, names) => {
  expect(reported(checkStyles, "sample.css", text)).toEqual(names);
});

test("a script's newer methods, classes and selectors are reported unless they are guarded", () => {
  const text = `
    [1].toSorted();
    [1].findLast(Boolean);
    document.body.showPopover();
    document.body.checkVisibility?.();
    document.body.matches("a, :popover-open");
    new Highlight();
    ({ toReversed() {} }).toReversed();`;
  const names = ["toSorted", "showPopover", ":popover-open", "Highlight"];
  expect(reported(checkScripts, "sample.ts", text)).toEqual(names);
}, 120_000);
