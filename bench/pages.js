import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const inBench = (path) => fileURLToPath(new URL(path, import.meta.url));

export const FLAGS = inBench("node_modules/flag-icons/flags/4x3");
export const SITE = inBench("dist");

const BUILT = {
  "knurl/styles.css": inBench("../dist/styles.css"),
  knurl: inBench("../dist/esm/index.js"),
};

/** Builds a production page for each library, so that none pays for another's code or styles. */
export async function buildPages() {
  rmSync(SITE, { recursive: true, force: true });
  mkdirSync(SITE);
  cpSync(FLAGS, join(SITE, "flags"), { recursive: true });
  const pages = readdirSync(inBench("libraries")).map((file) => [file.replace(".jsx", ""), file]);
  for (const [name, file] of pages) {
    const ownJobs =
      name === "knurl"
        ? 'import { knurlJobs } from "./page/knurlJobs.jsx"; import { runningJobs } from "./page/running.jsx"; import { labelledJobs } from "./page/labelled.jsx"; import { motionJobs } from "./page/motion.jsx"; Object.assign(knurlJobs, runningJobs, labelledJobs, motionJobs);'
        : "const knurlJobs = {};";
    await build({
      stdin: {
        contents: `import * as library from "./libraries/${file}"; import { jobsFor } from "./page/stage.jsx"; ${ownJobs}
          window.jobs = { ...jobsFor(library), ...knurlJobs };`,
        resolveDir: inBench("."),
      },
      tsconfigRaw: {},
      alias: BUILT,
      define: { "process.env.NODE_ENV": '"production"' },
      jsx: "automatic",
      bundle: true,
      minify: true,
      outfile: join(SITE, `${name}.js`),
      logLevel: "error",
    });
    writeFileSync(
      join(SITE, `${name}.html`),
      `<!doctype html><html lang="en"><link rel="stylesheet" href="${name}.css"><body><script src="${name}.js"></script>`,
    );
  }
}

/**
 * Opens a library's page, with the means to run its jobs and to measure them. Use no Playwright
 * locator on it: that adds a touch listener to the page, which changes what each frame costs.
 */
export async function openPage(browser, url, name) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: "en-US" });
  page.on("pageerror", (error) => {
    throw error;
  });
  const session = await page.context().newCDPSession(page);
  // The thread's own CPU time, which other processes disturb far less than they do the clock.
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  await page.goto(`${url}/${name}.html`);

  async function metrics() {
    const { metrics } = await session.send("Performance.getMetrics");
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }
  async function collectGarbage() {
    for (let pass = 0; pass < 2; pass++) await session.send("HeapProfiler.collectGarbage");
  }

  return {
    name,
    page,
    run: (job, ...args) => page.evaluate(([job, args]) => window.jobs[job](...args), [job, args]),

    /** Main-thread milliseconds: all tasks, or those of another of Chromium's metrics. */
    async time(work, metric = "TaskDuration") {
      await collectGarbage();
      const before = await metrics();
      await work();
      return ((await metrics())[metric] - before[metric]) * 1000;
    },

    /** What is alive: bytes in the script and DOM heaps, DOM nodes and listeners. */
    async memory() {
      await collectGarbage();
      const { usedSize, embedderHeapUsedSize = 0 } = await session.send("Runtime.getHeapUsage");
      const { Nodes, JSEventListeners } = await metrics();
      return { bytes: usedSize + embedderHeapUsedSize, nodes: Nodes, listeners: JSEventListeners };
    },
  };
}
