// Usage: npm run bench -- [SUITE...]
import { cpus } from "node:os";
import { launchBrowser } from "../scripts/browser.js";
import { serve } from "../scripts/serve.js";
import { buildPages, openPage, SITE } from "./pages.js";
import { compile } from "./suites/compile.js";
import { labelledSuites } from "./suites/labelled.js";
import { motionSuites } from "./suites/motion.js";
import { ownSuites } from "./suites/own.js";
import { peerSuites } from "./suites/peers.js";
import { runningSuites } from "./suites/running.js";
import { size } from "./suites/size.js";

const suites = {
  ...runningSuites,
  ...labelledSuites,
  ...motionSuites,
  ...peerSuites,
  compile,
  size,
  ...ownSuites,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = chosen.find((name) => !Object.hasOwn(suites, name));
if (unknown)
  throw new Error(
    `There is no suite "${unknown}". Choose from: ${Object.keys(suites).join(", ")}.`,
  );

await buildPages();
const server = await serve(SITE);
const browser = await launchBrowser();
console.log(
  `Chromium ${browser.version()}, Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`,
);

try {
  for (const name of chosen) {
    await suites[name]((library) => openPage(browser, server.url, library));
    await Promise.all(browser.contexts().map((context) => context.close()));
  }
} finally {
  await browser.close();
  server.close();
}
