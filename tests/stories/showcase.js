import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

/** Uses the signal generator from end to end, with real input. */
export async function operateShowcase(page) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const field = page.getByRole("spinbutton", { name: "Frequency in hertz" });
  const meter = page.getByRole("meter");
  const trace = () => page.locator(".generator-scope path").last().getAttribute("d");

  const before = await trace();
  await page.getByRole("slider", { name: "Frequency" }).click({ position: { x: 60, y: 12 } });
  assert.equal(await field.inputValue(), "632 Hz", "the top of a log dial is the geometric mean");
  assert.notEqual(await trace(), before);

  assert.equal(await meter.getAttribute("data-over"), "");
  await page.getByRole("spinbutton", { name: "Amplitude in volts" }).fill("5/2");
  assert.equal(await meter.getAttribute("aria-valuetext"), "2.5 V");

  await button("Sweep").click();
  await page.locator(".knurl-modal-progress").waitFor();
  await page.locator(".knurl-modal-title", { hasText: "Sweep complete" }).waitFor();
  assert.equal(await field.inputValue(), "5000 Hz");

  await button("Reset").click();
  await page.getByRole("dialog").getByRole("button", { name: "Reset" }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  assert.equal(await field.inputValue(), "440 Hz");

  await page.getByRole("switch").click();
  // A headless browser cannot show the save dialog, so take the download.
  await page.evaluate(() => (window.showSaveFilePicker = undefined));
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button("Export SVG").click(),
  ]);
  const svg = readFileSync(await download.path(), "utf8");
  assert.match(svg, /<title>Sine wave at 440 Hz<\/title>/);
  assert.match(svg, /#6ea8fe/, "the file has the dark theme's accent");
  assert.doesNotMatch(svg, /var\(/);
}
