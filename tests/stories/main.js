// Usage: npm run test:stories -- [PART_OF_A_CHECK'S_NAME...]
// It needs `npm run build` and `npm run build:storybook` first.
import { withStorybook } from "../../scripts/stories.js";
import { axeInBothModes, keyboardInForcedColors, reflow } from "./checks.js";
import { changeEveryControl, isPlayground } from "./controls.js";
import * as examples from "./examples.js";
import * as site from "./site.js";
import { pasteIntoEmptyApp, shownCode } from "./sources.js";

const PAGES_AT_ONCE = 2;
const filters = process.argv.slice(2);
const isWanted = (name) => filters.length === 0 || filters.some((part) => name.includes(part));

await withStorybook(async (storybook) => {
  const { browser, ids, switchTo } = storybook;
  const sources = new Map();
  const count = { passed: 0, failed: 0 };

  /** A check fails if it throws, if it gives a list of problems, or if its page has an uncaught error. */
  async function run(page, name, check) {
    const problems = [];
    const onError = (error) => problems.push(String(error));
    page.on("pageerror", onError);
    await page.setViewportSize({ width: 1100, height: 720 });
    await page.emulateMedia({ reducedMotion: "no-preference", forcedColors: "none" });
    try {
      problems.push(...((await check(page, storybook)) ?? []));
    } catch (error) {
      problems.push(error.stack);
    }
    page.off("pageerror", onError);
    count[problems.length > 0 ? "failed" : "passed"]++;
    for (const problem of problems) console.error(`${name}: ${problem}`);
  }

  async function checkStory(page, id) {
    await switchTo(page, id);
    sources.set(id, await shownCode(page, id));
    const problems = [];
    for (const check of [axeInBothModes, reflow, keyboardInForcedColors])
      problems.push(...(await check(page)));
    return problems;
  }

  const queue = [
    ...Object.entries(site).map(([name, check]) => [`site ${name}`, check]),
    ...Object.entries(examples).map(([name, check]) => [`example ${name}`, check]),
    ...ids
      .filter(isPlayground)
      .map((id) => [`controls ${id}`, (page) => changeEveryControl(page, storybook, id)]),
    ...ids.map((id) => [`story ${id}`, (page) => checkStory(page, id)]),
  ].filter(([name]) => isWanted(name));

  // Opening a page costs more than most checks do, so each page serves many.
  const pages = await Promise.all(
    Array.from({ length: PAGES_AT_ONCE }, () => browser.newPage({ locale: "en-US" })),
  );
  await Promise.all(
    pages.map(async (page) => {
      page.setDefaultTimeout(60_000);
      while (queue.length > 0) await run(page, ...queue.shift());
    }),
  );
  if (sources.size > 0)
    await run(pages[0], "shown code", (page) => pasteIntoEmptyApp(page, sources));

  console.log(`${count.passed} passed, ${count.failed} failed`);
  if (count.failed > 0 || count.passed === 0) process.exitCode = 1;
});
