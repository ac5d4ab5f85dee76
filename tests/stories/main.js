// Usage: npm run test:stories -- [PART_OF_A_STORY_ID]. It needs `npm run build:storybook` first.
import { withStorybook } from "../../scripts/stories.js";
import { axeInBothModes, keyboardInForcedColors, reflow } from "./checks.js";
import { operateShowcase } from "./showcase.js";

await withStorybook(async ({ browser, ids, open }) => {
  const page = await browser.newPage({ locale: "en-US" });
  const chosen = ids.filter((id) => id.includes(process.argv[2] ?? ""));
  let problems = [];
  let failed = 0;
  page.on("pageerror", (error) => problems.push(String(error)));

  async function show(id) {
    await page.setViewportSize({ width: 960, height: 720 });
    await open(page, id, "mode:light");
  }

  for (const id of chosen) {
    problems = [];
    await show(id);
    for (const check of [axeInBothModes, reflow, keyboardInForcedColors])
      problems.push(...(await check(page)));
    if (id === "showcase--signal-generator") {
      await show(id);
      await operateShowcase(page).catch((error) => problems.push(String(error)));
    }
    if (problems.length > 0) failed++;
    for (const problem of problems) console.error(`${id}: ${problem}`);
  }

  console.log(`${chosen.length - failed} passed, ${failed} failed`);
  if (failed > 0 || chosen.length === 0) process.exitCode = 1;
});
