import puppeteer from "puppeteer-core";
import { findCommand } from "./findCommand.js";
import { pageDriver, VIEWPORT } from "./pageDriver.js";

/** The drivers' profiles stop updates and telemetry. Without DNS, nothing else can call out. */
export const OFFLINE_PREFS = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

export async function firefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findCommand("firefox-esr", "firefox"),
    defaultViewport: VIEWPORT,
    extraPrefsFirefox: OFFLINE_PREFS,
  });
  return pageDriver(await browser.newPage(), await browser.version(), () => browser.close());
}
