// Usage: npm run test:browsers [-- ENGINE...]
// Set ONLY to a regular expression to run just the scenarios whose titles match it.
// Operates every component with real input, and leaves a picture of each engine in screenshots/.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import presetEnv from "postcss-preset-env";
import { build } from "vite";
import { TARGETS } from "../../scripts/compat/browsers.js";
import { serve } from "../../scripts/serve.js";
import { chromium } from "./drivers/chromium.js";
import { firefox } from "./drivers/firefox.js";
import { oldFirefox } from "./drivers/oldFirefox.js";
import { qt } from "./drivers/qt.js";
import { touch } from "./drivers/touch.js";
import { webkit } from "./drivers/webkit.js";
import { checkLongText } from "./longText.js";
import { play } from "./play.js";
import { check, summarise } from "./report.js";
import { controls } from "./scenarios/controls.js";
import { instruments } from "./scenarios/instruments.js";
import { modals } from "./scenarios/modals.js";
import { pick } from "./scenarios/pick.js";
import { rasters } from "./scenarios/rasters.js";
import { themes } from "./scenarios/themes.js";
import { touches } from "./scenarios/touches.js";
import { vectors } from "./scenarios/vectors.js";
import { withEngine } from "./withEngine.js";

const DEFAULT_ENGINES = { chromium, firefox, webkit, qt, touch };
const ENGINES = { ...DEFAULT_ENGINES, "old-firefox": oldFirefox };
const SCENARIOS = { ...controls, ...instruments, ...modals, ...themes, ...vectors, ...rasters };
const PRESET_ENV_SCENARIOS = {
  ...pick(controls, "a right-to-left Slider", "mirrored text"),
  ...themes,
};
const selected = (scenarios) =>
  Object.entries(scenarios).filter(([title]) => new RegExp(process.env.ONLY ?? "").test(title));
const inCheckout = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const buildPage = (name, outDir, postcssPlugins = []) =>
  build({
    root: inCheckout(`tests/browsers/${name}`),
    base: "./",
    configFile: false,
    logLevel: "error",
    css: { postcss: { plugins: postcssPlugins } },
    // With these targets, Lightning CSS rewrites all that it can.
    build: { outDir, target: TARGETS },
    resolve: {
      alias: {
        "knurl/styles.css": inCheckout("src/styles.css"),
        "knurl/export": inCheckout("src/export/index.ts"),
        knurl: inCheckout("src/index.ts"),
      },
    },
  });

async function photograph(driver, name, user) {
  await user.evaluate(() => {
    const options = { title: "Sweeping", description: "20 Hz to 20 kHz", progress: 40 };
    window.knurl.modals.info({ ...options, position: "bottom-right" });
  });
  await user.click(".knurl-modal-icon");
  mkdirSync(inCheckout("screenshots"), { recursive: true });
  writeFileSync(inCheckout(`screenshots/${name}.png`), await driver.screenshot());
}

const testEngine = (name, url) =>
  withEngine(name, ENGINES[name], async (driver) => {
    console.log(`      version ${driver.version}`);
    const scenarios = {
      "the panel is photographed": (user) => photograph(driver, name, user),
      ...(name === "touch" ? touches : SCENARIOS),
    };
    for (const [title, scenario] of selected(scenarios)) {
      await check(`${name}: ${title}`, () => play(driver, url, scenario));
    }
    if (name === "touch") return;
    for (const [title, scenario] of selected(PRESET_ENV_SCENARIOS)) {
      const page = `${url}/preset-env/index.html`;
      await check(`${name}, after postcss-preset-env: ${title}`, () =>
        play(driver, page, scenario),
      );
    }
    await checkLongText(name, driver, `${url}/text/index.html`);
  });

const chosen = process.argv.slice(2);
if (!chosen.every((name) => name in ENGINES)) {
  throw new Error(`The engines are ${Object.keys(ENGINES).join(", ")}.`);
}
const folder = mkdtempSync(join(tmpdir(), "knurl-browsers-"));
const server = await serve(folder);
try {
  await buildPage("page", folder);
  await buildPage("page", join(folder, "preset-env"), [presetEnv()]);
  await buildPage("text-page", join(folder, "text"));
  for (const name of chosen.length > 0 ? chosen : Object.keys(DEFAULT_ENGINES)) {
    await testEngine(name, server.url);
  }
} finally {
  server.close();
  rmSync(folder, { recursive: true });
}
summarise();
