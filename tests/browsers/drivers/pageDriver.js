export const VIEWPORT = { width: 1000, height: 700 };

/** What every driver offers, here from a page of Playwright's or Puppeteer's, which agree. */
export const pageDriver = (page, version, close) => ({
  version,
  close,
  open: (url) => page.goto(url),
  evaluate: (script, argument) => page.evaluate(script, argument),
  move: ({ x, y }) => page.mouse.move(x, y),
  down: () => page.mouse.down(),
  up: () => page.mouse.up(),
  keyDown: (key) => page.keyboard.down(key),
  keyUp: (key) => page.keyboard.up(key),
  screenshot: async () => Buffer.from(await page.screenshot()),
});
