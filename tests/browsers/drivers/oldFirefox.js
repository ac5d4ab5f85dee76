import { spawn } from "node:child_process";
import { freePort } from "../freePort.js";
import { findCommand } from "./findCommand.js";
import { OFFLINE_PREFS } from "./firefox.js";
import { webDriver } from "./webDriver.js";

/** The Firefox that OLD_FIREFOX_PATH names. Puppeteer cannot drive version 115, but geckodriver can. */
export async function oldFirefox() {
  const binary = process.env.OLD_FIREFOX_PATH;
  if (!binary) throw new Error("Set OLD_FIREFOX_PATH. CONTRIBUTING.md says how.");
  const port = await freePort();
  const server = spawn(findCommand("geckodriver"), [`--port=${port}`], { stdio: "ignore" });
  return webDriver(port, () => server.kill(), {
    "moz:firefoxOptions": { binary, args: ["-headless"], prefs: OFFLINE_PREFS },
  });
}
