import { launchBrowser } from "../../../scripts/browser.js";
import { pageDriver, VIEWPORT } from "./pageDriver.js";

export async function chromium(options) {
  // Playwright switches background networking off by itself.
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: VIEWPORT, locale: "en-US", ...options });
  return { ...pageDriver(page, browser.version(), () => browser.close()), page };
}
