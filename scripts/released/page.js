import { basename } from "node:path";
import { build } from "esbuild";
import { launchBrowser } from "../browser.js";

/** In milliseconds: how long the page may take to reach the recorded states. */
const PATIENCE = 20_000;

async function bundle(record) {
  const samples = record
    .samplePaths()
    .map((path) => `"${basename(path)}": () => import(${JSON.stringify(path)})`);
  const contents = `
    import { createElement } from "react";
    import { createRoot } from "react-dom/client";
    import { renderToString } from "react-dom/server";
    import * as recorded from "./page.jsx";
    createRoot(document.querySelector("main")).render(createElement(recorded.Page));
    recorded.showNotices?.();
    window.samples = { ${samples.join(", ")} };
    window.draw = (component) => renderToString(createElement(component));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: record.path() },
    // Without the project's paths, "knurl" is the built package.
    tsconfigRaw: {},
    loader: { ".css": "empty" },
    define: { "process.env.NODE_ENV": '"production"' },
    jsx: "automatic",
    bundle: true,
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0].text;
}

/** In the page. Runs each sample, and renders those of its components that need no props. */
async function brokenSamples() {
  const problems = [];
  for (const [file, load] of Object.entries(window.samples)) {
    try {
      for (const [name, value] of Object.entries(await load())) {
        if (/^([A-Z][a-z]|default$)/.test(name) && value.length === 0) window.draw(value);
      }
    } catch (error) {
      problems.push(`The sample ${file} throws: ${error.message}`);
    }
  }
  return problems;
}

/** In the page. A variable works if a value given to it shows in some element's style. */
function idleVariables(variables) {
  const properties = ["color", "background-color", "border-color", "fill", "stroke"];
  properties.push("font-family", "border-radius", "font-size", "height");
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [sheet];
  const isShown = ([name, value]) => {
    // The tint is documented as the card's own. The tokens are set on the root.
    const owner = name === "--knurl-tint" ? ".knurl-modal" : ":root";
    sheet.replaceSync(
      `${owner} { ${name}: ${value} !important } * { transition: none !important }`,
    );
    return [...document.querySelectorAll("body *")].some((element) => {
      const style = getComputedStyle(element);
      return properties.some((property) => style.getPropertyValue(property).includes(value));
    });
  };
  return Object.entries(variables)
    .filter((variable) => !isShown(variable))
    .map(([name]) => `${name} changes nothing.`);
}

async function unmatched(page, selectors) {
  const isMissing = (selector) =>
    page.waitForSelector(selector, { state: "attached", timeout: PATIENCE }).then(
      () => [],
      () => [`Nothing matches ${selector}.`],
    );
  return (await Promise.all(selectors.map(isMissing))).flat();
}

export async function checkPage(record) {
  const { selectors, variables = {}, inputs = [] } = JSON.parse(record.read("styles.json"));
  const script = await bundle(record);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent("<!doctype html><main></main>");
    await page.addStyleTag({ path: "dist/styles.css" });
    await page.addScriptTag({ content: script });

    const problems = [];
    for (const { target, keys, shows } of inputs) {
      await page.focus(target);
      for (const key of keys) await page.keyboard.press(key);
      problems.push(...(await unmatched(page, shows)));
    }
    if (await page.locator("#refused").count()) {
      await page.fill("#refused", "-");
      await page.keyboard.press("Enter");
    }
    problems.push(...(await unmatched(page, selectors)));
    for (const hidden of await page.locator(".knurl-visually-hidden").all()) {
      if ((await hidden.boundingBox())?.width > 1)
        problems.push(".knurl-visually-hidden does not hide.");
    }
    problems.push(...(await page.evaluate(idleVariables, variables)));
    return [...problems, ...(await page.evaluate(brokenSamples))];
  } finally {
    await browser.close();
  }
}
