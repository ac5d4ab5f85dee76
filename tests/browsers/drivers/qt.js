import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import puppeteer from "puppeteer-core";
import { eventually } from "../eventually.js";
import { freePort } from "../freePort.js";
import { findCommand } from "./findCommand.js";
import { pageDriver } from "./pageDriver.js";

const DEBIAN_QML = "/usr/lib/qt6/bin/qml";
const WINDOW = fileURLToPath(new URL("qt.qml", import.meta.url));
const FLAGS = ["--disable-gpu", "--lang=en-US", "--disable-background-networking"];

/** Qt WebEngine, driven over the DevTools protocol. Debian 12 has Qt 6.4, which is Chromium 102. */
export async function qt() {
  const command = existsSync(DEBIAN_QML) ? DEBIAN_QML : findCommand("qml6", "qml");
  const port = await freePort();
  const app = spawn(command, [WINDOW], {
    env: {
      ...process.env,
      QT_QPA_PLATFORM: "offscreen",
      QT_QUICK_BACKEND: "software",
      QTWEBENGINE_REMOTE_DEBUGGING: `127.0.0.1:${port}`,
      QTWEBENGINE_CHROMIUM_FLAGS: FLAGS.join(" "),
      // Chromium's sandbox does not start as root.
      ...(process.getuid?.() === 0 && { QTWEBENGINE_DISABLE_SANDBOX: "1" }),
    },
    stdio: "ignore",
  });
  try {
    const browser = await eventually(() =>
      puppeteer.connect({ browserURL: `http://127.0.0.1:${port}`, defaultViewport: null }),
    );
    const page = await (await browser.waitForTarget((target) => target.type() === "page")).page();
    const version = /Chrome\/(\S+)/.exec(await browser.userAgent())[1];
    return pageDriver(page, version, () => browser.disconnect().finally(() => app.kill()));
  } catch (error) {
    app.kill();
    throw error;
  }
}
