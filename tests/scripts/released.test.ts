import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { documentedClasses } from "../../scripts/released/documented.js";
import { openRecord } from "../../scripts/released/record.js";
import { checkTypes } from "../../scripts/released/types.js";

const record = openRecord("0.2.0");

/** Checks the release against a copy of its own types with some edits. Gives each problem's first line. */
async function problemsAfter(edits) {
  // The copy is inside the project so that it can import React's types.
  mkdirSync("node_modules/.cache", { recursive: true });
  const folder = mkdtempSync("node_modules/.cache/knurl-released-");
  onTestFinished(() => rmSync(folder, { recursive: true }));
  let text = record.read("knurl.d.ts");
  for (const [from, to] of edits) {
    expect(text).toContain(from);
    text = text.replace(from, to);
  }
  const edited = resolve(folder, "knurl.d.ts");
  writeFileSync(edited, text);
  const exportEntry = resolve(folder, "export.d.ts");
  writeFileSync(exportEntry, 'export * from "../../../api/released/0.2.0/export.js";');
  const paths = { knurl: [edited], "knurl/export": [exportEntry] };
  const withoutSamples = { ...record, samplePaths: () => [] };
  const problems = await checkTypes(withoutSamples, { isLatest: true, paths });
  return [...new Set(problems.map((problem) => problem.split("\n")[0]))];
}

test("the check fails for a prop that is widened, narrowed or removed, but not for a new one", async () => {
  const problems = await problemsAfter([
    ["delay?: number;", "delay?: number | string;"],
    ["contained?: boolean;", "contained?: true;"],
    ["newestFirst?: boolean;", ""],
    ["open: boolean;\n    onOpenChange", "open?: boolean;\n    onOpenChange"],
    ['type ThemeMode = ColorScheme | "system"', 'type ThemeMode = ColorScheme | "system" | "auto"'],
    ["interface MeterZone {", "interface MeterZone { blinks?: boolean;"],
  ]);
  expect(problems).toEqual(
    expect.arrayContaining([
      "SpinnerProps is widened",
      "ModalHostProps is narrowed",
      "ModalHostProps.newestFirst is gone.",
      "ModalProps is widened",
      "ThemeMode is widened",
    ]),
  );
  expect(problems.filter((problem) => /^(MeterZone|Gauge|Dial)/.test(problem))).toEqual([]);
}, 120_000);

test("a list of class names in the manual may give only the suffixes", () => {
  const manual =
    "The root is `.knurl-dial[data-bare]`.\n\nIts parts: `.knurl-dial-track` and `-tick-label`.\n\n`-o`";
  expect(documentedClasses(manual)).toEqual([
    "knurl-dial",
    "knurl-dial-track",
    "knurl-dial-tick-label",
  ]);
});
