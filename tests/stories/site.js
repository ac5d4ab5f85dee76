// Uses the site as a new user does.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";

const valued = (locator, value) =>
  locator
    .and(
      locator
        .page()
        .frameLocator("#storybook-preview-iframe")
        .locator(`[aria-valuenow="${value}"]`),
    )
    .waitFor();

async function chooseInToolbar(page, menu, item) {
  await page.getByRole("button", { name: new RegExp(`^${menu}`) }).click();
  await page.getByRole("option", { name: item }).click();
}

export async function firstVisit(page, { visit }) {
  const preview = await visit(page);
  await preview.getByRole("button", { name: "Pump", exact: true }).waitFor();
  assert.match(await page.title(), /Knurl$/);

  await page.locator("#showcase--signal-generator").click();
  await page.getByRole("tab", { name: "Code" }).click();
  await page.getByRole("tabpanel").getByText("useSetpoint").first().waitFor();

  await page.locator("#showcase--mixing-plant").click();
  await preview.getByRole("link", { name: "Getting started" }).click();
  await preview.locator(".manual-text", { hasText: "npm install knurl" }).waitFor();
}

export async function searching(page, { visit }) {
  const preview = await visit(page, "/docs/getting-started--docs");
  const PAGES = {
    toast: "components-modals",
    notification: "components-modals",
    knob: "components-dial",
    theme: "components-themeprovider",
    hooks: "guides-hooks",
  };
  const result = (id) => page.locator(`.search-result-item[data-id="${id}--docs"]`);
  for (const [word, id] of Object.entries(PAGES)) {
    await page.locator("#storybook-explorer-searchfield").fill(word);
    await result(id).waitFor();
  }
  await result("guides-hooks").click();
  await preview.getByRole("heading", { level: 1, name: "Hooks" }).waitFor();
}

export async function keysAcrossStories(page, { visit }) {
  const preview = await visit(page, "/story/components-dial--aligned-values");
  const slider = (name) => preview.getByRole("slider", { name });
  await slider("Mix").click();
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowUp");
  await valued(slider("Mix"), 1);

  await page.locator("#components-dial--sizes-and-states").click();
  await slider("Default").click();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowDown");
  const max = await slider("Default").getAttribute("aria-valuemax");
  await valued(slider("Default"), max - 1);
  await valued(slider("Tiny"), 25);
  await valued(slider("Small"), 50);
}

export async function controlsAndCode(page, { visit }) {
  const preview = await visit(page, "/docs/components-dial--docs");
  const story = preview.locator(".sbdocs-preview").first();
  await preview.getByText("Try every prop").click();
  await preview.locator("input[name=defaultValue]").fill("72");
  await story.locator('[aria-valuenow="72"]').waitFor();
  await preview.locator("select[id$=ticks]").selectOption("auto");
  await preview.getByText("Show code").first().click();
  const code = preview.locator("pre", { hasText: "defaultValue={72}" });
  await code.filter({ hasText: 'ticks="auto"' }).filter({ hasText: 'from "knurl"' }).waitFor();
}

export async function locales(page, { visit }) {
  const preview = await visit(page, "/story/components-readout--playground");
  await preview.getByText("12.500 V").first().waitFor();
  await chooseInToolbar(page, "Locale", "de-DE");
  await preview.getByText("12,500 V").first().waitFor();
  await chooseInToolbar(page, "Locale", "ar-EG");
  await preview.locator("[dir=rtl]").getByText("١٢٫٥٠٠").first().waitFor();
}

export async function examplesInArabicDigits(page, { ids, open }) {
  const problems = [];
  for (const id of ids.filter((id) => /^(showcase|examples)/.test(id))) {
    await open(page, id, "locale:ar-EG");
    const latin = (await page.locator(".story").innerText()).match(/.*[0-9].*/g);
    if (latin) problems.push(`${id} does not follow the locale: ${latin.join(" | ")}`);
  }
  return problems;
}

export async function manualLinks(page, { docsIds, url, visit }) {
  const pageCount = readdirSync("docs").filter((file) => file.endsWith(".md")).length;
  assert.ok(docsIds.length >= pageCount);
  const anchors = new Set(docsIds);
  const links = [];
  for (const id of docsIds) {
    await page.goto(`${url}/iframe.html?id=${id}&viewMode=docs`);
    await page.locator(".sbdocs-content h1").first().waitFor();
    const attributes = (selector, name) =>
      page
        .locator(selector)
        .evaluateAll((all, name) => all.map((one) => one.getAttribute(name)), name);
    for (const heading of await attributes(".manual-text [id]", "id"))
      anchors.add(`${id}#${heading}`);
    for (const href of await attributes(".manual-text a:not([href^=http])", "href"))
      links.push([id, href.startsWith("#") ? id + href : href.replace("./?path=/docs/", "")]);
  }

  const preview = await visit(page, "/docs/components-dial--docs");
  await preview.locator('a[href$="guides-range-controls--docs"]').first().click();
  await preview.getByRole("heading", { level: 1, name: "Range controls" }).waitFor();
  return links.filter(([, to]) => !anchors.has(to)).map(([from, to]) => `${from} links to ${to}`);
}

export async function modalsOnOnePage(page, { visit }) {
  const preview = await visit(page, "/docs/components-modals--docs");
  async function story(title) {
    const frame = preview.locator(`iframe[title="${title}"]`);
    await frame.evaluate((element) => element.scrollIntoView({ block: "center" }));
    return frame.contentFrame();
  }
  const confirm = await story("Confirm");
  await confirm.getByRole("button", { name: "Reset" }).click();
  await confirm.getByRole("dialog").waitFor();

  const promises = await story("Promises");
  await promises.getByRole("button", { name: "Calibrate with no probe" }).click();
  await promises.locator(".knurl-modal-title", { hasText: "Calibration failed" }).waitFor();

  await story("Confirm");
  await confirm.getByRole("dialog").getByRole("button", { name: "Reset" }).click();
  await confirm.getByText("Channels: default settings").waitFor();
  await confirm.getByRole("button", { name: "Undo" }).click();
  await confirm.getByText("Channels: your settings").waitFor();
}

/** Playwright refuses to click a button that something covers. */
export async function modalsOnAPhone(page, { open }) {
  await page.setViewportSize({ width: 360, height: 560 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const name of [
    "kinds",
    "stacked",
    "own-card",
    "positions",
    "progress",
    "promises",
    "contained",
    "custom-position",
  ]) {
    await open(page, `components-modals--${name}`);
    const buttons = await page.locator(".story .button").all();
    for (const button of [...buttons, ...buttons]) await button.click();
    await page.locator(".knurl-modal-item:visible").first().waitFor();
  }
}
