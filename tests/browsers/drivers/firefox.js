import puppeteer from "puppeteer-core";
import { findCommand } from "./findCommand.js";
import { pageDriver, VIEWPORT } from "./pageDriver.js";

export async function firefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findCommand("firefox-esr", "firefox"),
    defaultViewport: VIEWPORT,
    // Puppeteer's profile stops updates and telemetry. Without names, nothing else can call out.
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
    },
  });
  return pageDriver(await browser.newPage(), await browser.version(), () => browser.close());
}
