import { readFileSync } from "node:fs";
import { launchBrowser } from "./browser.js";
import { serve } from "./serve.js";

/** Opens the output of `npm run build:storybook` in a browser, for the length of `work`. */
export async function withStorybook(work) {
  const { entries } = JSON.parse(readFileSync("storybook-static/index.json", "utf8"));
  const ids = Object.keys(entries).filter((id) => entries[id].type === "story");
  const server = await serve("storybook-static");
  const browser = await launchBrowser();

  async function open(page, id, globals) {
    await page.goto(`${server.url}/iframe.html?id=${id}&globals=${globals};a11y.manual:!true`);
    await page.waitForSelector(".story > *", { state: "attached" });
    await page.waitForLoadState("networkidle");
  }

  try {
    await work({ browser, ids, open });
  } finally {
    await browser.close();
    server.close();
  }
}
