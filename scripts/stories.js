import { readFileSync } from "node:fs";
import { launchBrowser } from "./browser.js";
import { serve } from "./serve.js";

/** Opens the output of `npm run build:storybook` in a browser, for the length of `work`. */
export async function withStorybook(work) {
  const { entries } = JSON.parse(readFileSync("storybook-static/index.json", "utf8"));
  const idsOf = (type) => Object.keys(entries).filter((id) => entries[id].type === type);
  const server = await serve("storybook-static", { "Cache-Control": "max-age=600" });
  const browser = await launchBrowser();

  async function loaded(page) {
    await page.waitForSelector(".story > *", { state: "attached" });
    await page.waitForSelector(".knurl-svg-image[data-status=loading]", { state: "detached" });
  }

  /** Shows a story by itself. */
  async function open(page, id, globals = "mode:light") {
    await page.goto(`${server.url}/iframe.html?id=${id}&globals=${globals};a11y.manual:!true`);
    await loaded(page);
  }

  /** Goes to a story as the sidebar does, with no page load if the last one was shown this way. */
  async function switchTo(page, id) {
    if (await page.evaluate(() => window.canSwitch)) {
      await page.evaluate(async (storyId) => {
        const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
        const finished = new Promise((resolve) => {
          channel.on("storyFinished", (event) => event.storyId === storyId && resolve());
        });
        channel.emit("setCurrentStory", { storyId, viewMode: "story" });
        await finished;
      }, id);
      return loaded(page);
    }
    await open(page, id);
    await page.evaluate(() => (window.canSwitch = true));
  }

  /** Shows the whole site at a path such as "/story/ID", and gives the frame that holds the story. */
  async function visit(page, path = "") {
    await page.goto(`${server.url}/?${path && `path=${path}&`}globals=a11y.manual:!true`);
    return page.frameLocator("#storybook-preview-iframe");
  }

  try {
    await work({
      browser,
      ids: idsOf("story"),
      docsIds: idsOf("docs"),
      open,
      switchTo,
      visit,
      url: server.url,
    });
  } finally {
    await browser.close();
    server.close();
  }
}
