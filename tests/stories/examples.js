// Uses the examples from end to end, with real input.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const button = (within, name) => within.getByRole("button", { name, exact: true });
const readout = (page, name, text) =>
  page.getByRole("group", { name, exact: true }).getByText(text, { exact: true }).waitFor();
const settled = (page) => page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });

async function enter(field, text) {
  await field.fill(text);
  await field.press("Enter");
}

/** A headless browser cannot show the save dialog, so this takes the download. */
async function savedBy(page, name) {
  await page.evaluate(() => (window.showSaveFilePicker = undefined));
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path(), "utf8");
}

export async function signalGenerator(page, { open }) {
  await open(page, "showcase--signal-generator", "mode:dark");
  const frequency = page.getByRole("spinbutton", { name: "Frequency" });
  const waveform = page.getByRole("slider", { name: "Waveform" });

  await enter(frequency, "5999.999999");
  await readout(page, "Output frequency", "5999.999999 MHz");
  await enter(frequency, "7000");
  assert.equal(await frequency.inputValue(), "5999.999999 MHz", "it refuses what is out of range");

  await waveform.press("ArrowUp");
  await page
    .locator(".knurl-field-error", { hasText: "Only a sine can go above 50 MHz." })
    .waitFor();
  assert.equal(await waveform.getAttribute("aria-valuetext"), "Sine");

  await enter(frequency, "25");
  for (let press = 0; press < 3; press++)
    await page.getByRole("slider", { name: "Tuning", exact: true }).press("ArrowUp");
  await readout(page, "Output frequency", "28.000000 MHz");

  await button(page, "Sweep").click();
  await page.locator(".knurl-modal-title", { hasText: "Sweep complete" }).waitFor();
  await readout(page, "Output frequency", "20.000000 MHz");
  await page.locator(".knurl-modal").getByRole("button").click();

  await page.getByRole("switch", { name: "Output" }).click();
  await readout(page, "Peak", "0.000 V");
  await button(page, "Reset").click();
  await button(page.getByRole("dialog"), "Reset").click();
  await readout(page, "Peak", "3.200 V");
  await settled(page);

  await page.getByRole("switch", { name: "Connected" }).click();
  assert.equal(await page.locator(".knurl-readout[data-stale]").count(), 3);
  assert.ok(await frequency.isDisabled());
  assert.ok(await waveform.isDisabled());

  const svg = await savedBy(page, "Export SVG");
  assert.match(svg, /<title>Sine wave at 10 MHz<\/title>/);
  assert.match(svg, /#6ea8fe/, "the file has the dark theme's accent");
  assert.doesNotMatch(svg, /var\(/);
}

export async function powerSupply(page, { open }) {
  await open(page, "examples-power-supply--power-supply");
  const field = (name) => page.getByRole("spinbutton", { name });

  await enter(field("Set voltage"), "27.02");
  await settled(page);
  assert.equal(await field("Set voltage").inputValue(), "27.00 V", "the supply rounds");
  await readout(page, "Power", "33.75 W");

  await enter(field("Set current"), "3");
  await page.locator(".knurl-field-error", { hasText: "above 75 W" }).waitFor();
  assert.equal(await field("Set current").inputValue(), "1.500 A");
}

export async function mixingPlant(_, { browser, open }) {
  // A fake clock cannot be taken off a page again.
  const page = await browser.newPage({ locale: "en-US", viewport: { width: 360, height: 640 } });
  await page.clock.install();
  await open(page, "showcase--mixing-plant", "mode:dark");
  assert.match(await savedBy(page, "Export this moment"), /<rect [^>]*fill="(#[12]|rgb\(\d\d,)/);

  const alarm = page.locator(".knurl-modal", { hasText: "The tank is over 90% full" });
  await page.getByRole("slider", { name: "Outlet valve" }).press("Home");
  await page.clock.runFor(13_000);
  await alarm.waitFor();
  await page.getByRole("meter", { name: "Level" }).hover();
  await button(alarm, "Stop the pump").click();
  await alarm.waitFor({ state: "detached" });
  await button(page, "Pump").click();
  await alarm.waitFor();
  await page.close();
}

export async function svgGenerator(page, { open }) {
  await open(page, "examples-svg-generator--generator");
  assert.match(await savedBy(page, "Save As SVG"), /<title>House<\/title>/);
  await page.getByRole("status").getByText("Saved.").waitFor();
  await page.getByLabel("Shape").selectOption("car");
  assert.equal(await page.getByRole("status").textContent(), "");
}
