// What every story must pass. Each check gives a list of problems.
import { createRequire } from "node:module";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

const settle = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const finite = document
      .getAnimations()
      .filter(
        ({ effect, playState }) => playState === "running" && effect.getTiming().iterations === 1,
      );
    await Promise.allSettled(finite.map((animation) => animation.finished));
  });

export async function axeInBothModes(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.addScriptTag({ path: AXE });
  const problems = [];
  for (const mode of ["dark", "light"]) {
    await page.evaluate(
      (mode) => window.__STORYBOOK_ADDONS_CHANNEL__.emit("updateGlobals", { globals: { mode } }),
      mode,
    );
    await page.waitForSelector(`.story-page[data-mode=${mode}]`);
    await settle(page);
    const { violations } = await page.evaluate(
      (runOnly) => window.axe.run(".story", { runOnly }),
      WCAG,
    );
    problems.push(
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${mode}: ${id}: ${html}`)),
    );
  }
  return problems;
}

/** 640 px is a 1280 px window at 200% zoom. */
export async function reflow(page) {
  const problems = [];
  for (const width of [640, 320]) {
    await page.setViewportSize({ width, height: 640 });
    await settle(page);
    const needed = await page.evaluate(() => document.documentElement.scrollWidth);
    if (needed > width) problems.push(`needs ${needed} px in a window of ${width}`);
  }
  return problems;
}

/** In forced colours: Tab reaches every control, each shows a ring, and arrows move each value. */
export async function keyboardInForcedColors(page) {
  await page.emulateMedia({ forcedColors: "active" });
  const count = await page.evaluate(() => {
    const isTabStop = (element) =>
      element.checkVisibility() &&
      !element.matches(
        ':disabled, [aria-disabled=true], [type=radio]:not(:checked), [aria-controls][tabindex="-1"]',
      );
    // Tab starts from the top, wherever the last story left it.
    document.body.tabIndex = -1;
    document.body.focus();
    window.unreached = new Set(
      [
        ...document.querySelectorAll(
          '.story :is(button, input, select, textarea, a[href], [role=slider], [tabindex="0"])',
        ),
      ].filter(isTabStop),
    );
    return window.unreached.size;
  });

  const focused = () =>
    page.evaluate(() => {
      const element = document.activeElement;
      const { stroke } = getComputedStyle(element);
      return {
        isNew: window.unreached.delete(element),
        html: element.outerHTML.slice(0, 120),
        hasRing:
          [element, element.closest("label") ?? element].some(
            (one) => getComputedStyle(one).outlineStyle !== "none",
          ) ||
          (element.tagName === "circle" && stroke !== "none"),
        value: element.matches("[aria-readonly=true], [readonly]") ? null : element.ariaValueNow,
      };
    });

  const problems = [];
  for (let stop = 0; stop <= count; stop++) {
    await page.keyboard.press("Tab");
    const { isNew, html, hasRing, value } = await focused();
    if (isNew && !hasRing) problems.push(`shows no focus ring: ${html}`);
    if (!isNew || value === null) continue;
    await page.keyboard.press("ArrowUp");
    if ((await focused()).value === value) await page.keyboard.press("ArrowDown");
    if ((await focused()).value === value) problems.push(`does not answer the arrow keys: ${html}`);
  }
  const unreached = await page.evaluate(() =>
    [...window.unreached].map((element) => element.outerHTML.slice(0, 120)),
  );
  await page.emulateMedia({ forcedColors: "none" });
  return [...problems, ...unreached.map((html) => `is out of Tab's reach: ${html}`)];
}
