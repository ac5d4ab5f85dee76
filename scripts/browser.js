import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { chromium } from "playwright";

const COMMANDS = [
  // It has the same engine as the browser and no user interface, so tests run faster in it.
  "chromium-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

function installedBrowser() {
  const {
    PATH = "",
    PROGRAMFILES,
    LOCALAPPDATA,
    "PROGRAMFILES(X86)": PROGRAMFILES_X86,
  } = process.env;
  const inside = (folders, files) =>
    files.flatMap((file) => folders.filter(Boolean).map((folder) => join(folder, file)));
  return [
    ...inside(PATH.split(delimiter), COMMANDS),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...inside([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA], WINDOWS_APPS),
  ].find(existsSync);
}

async function packagedBrowser() {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  const { default: packaged } = await import("@sparticuz/chromium");
  return packaged.executablePath();
}

function downloadedBrowser() {
  if (!existsSync(chromium.executablePath())) {
    const folder = dirname(createRequire(import.meta.url).resolve("playwright/package.json"));
    execFileSync(process.execPath, [join(folder, "cli.js"), "install", "chromium"], {
      stdio: "inherit",
    });
  }
  return chromium.executablePath();
}

/** Playwright launch options for the first Chromium to be found. Throws if there is none. */
export async function browserOptions() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) {
    throw new Error(`CHROME_PATH names a file that does not exist: ${CHROME_PATH}`);
  }
  const executablePath =
    CHROME_PATH || installedBrowser() || (await packagedBrowser()) || downloadedBrowser();
  return { executablePath, args: ["--disable-gpu", "--disable-quic"] };
}

export async function launchBrowser(extraArgs = []) {
  const { executablePath, args } = await browserOptions();
  return chromium.launch({ executablePath, args: [...args, ...extraArgs] });
}
