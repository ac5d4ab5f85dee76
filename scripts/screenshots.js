// Usage: npm run screenshots -- [PART_OF_A_STORY_ID...]
import { withStorybook } from "./stories.js";

const filters = process.argv.slice(2);
const isWanted = (id) => filters.length === 0 || filters.some((filter) => id.includes(filter));

await withStorybook(async ({ browser, ids, open }) => {
  const page = await browser.newPage({
    viewport: { width: 960, height: 640 },
    deviceScaleFactor: 2,
  });
  for (const id of ids.filter(isWanted)) {
    for (const mode of ["light", "dark"]) {
      await open(page, id, `mode:${mode}`);
      const path = `screenshots/${id}.${mode}.png`;
      await page.locator(".story").screenshot({ path });
      console.log(path);
    }
  }
});
