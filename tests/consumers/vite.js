import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../scripts/serve.js";
import { chromium } from "../browsers/drivers/chromium.js";
import { play } from "../browsers/play.js";
import { check } from "../browsers/report.js";
import { controls } from "../browsers/scenarios/controls.js";
import { instruments } from "../browsers/scenarios/instruments.js";
import { modals } from "../browsers/scenarios/modals.js";
import { pick } from "../browsers/scenarios/pick.js";
import { rasters } from "../browsers/scenarios/rasters.js";
import { themes } from "../browsers/scenarios/themes.js";
import { vectors } from "../browsers/scenarios/vectors.js";
import { withEngine } from "../browsers/withEngine.js";
import { inCheckout, install, npx, run } from "./workspace.js";

const STRICT = "default-src 'self'";

const setting = {
  async "React is version 18"(user) {
    assert.match(await user.evaluate(() => window.reactVersion), /^18\./);
  },

  async "the layer beats Tailwind's reset, and a utility beats the layer"(user) {
    await user.expectStyle("#reset", "borderTopWidth", "0px");
    await user.expectStyle("#count", "fontVariantNumeric", "tabular-nums");
    await user.expectStyle("#level > svg", "marginLeft", "8px");
    await user.expectStyle("#level", "display", "flex");
    await user.evaluate(() => document.getElementById("level").classList.add("block"));
    await user.expectStyle("#level", "display", "block");
  },

  async "what the policy refuses is what the docs say needs a directive"(user) {
    await user.evaluate(async () => {
      const { loadSvg, svgToPng } = window.knurl;
      const renderer = await loadSvg("/plan.svg");
      await window.sample((context) => renderer.render(context), []).catch(() => {});
      await svgToPng(await (await fetch("/plan.svg")).text()).catch(() => {});
      await loadSvg("data:image/svg+xml,<svg/>").catch(() => {});
    });
    await user.expect(() => window.faults, null, [
      "img-src data",
      "img-src blob",
      "connect-src data",
    ]);
    await user.evaluate(() => (window.faults.length = 0));
  },
};

const POLICIES = [
  [
    STRICT,
    {
      ...setting,
      ...controls,
      ...pick(themes, "tokens follow"),
      ...instruments,
      ...modals,
      ...vectors,
    },
  ],
  [`${STRICT}; img-src 'self' data: blob:`, rasters],
];

/** The panel of the browser tests, as an app on React 18, Tailwind and the oldest framer-motion. */
export async function testVite(folder, tarball) {
  const isBuilt = await check("Vite: installs and builds", async () => {
    cpSync(inCheckout("tests/browsers/page"), folder, { recursive: true });
    await install("vite", folder, tarball);
    await npx(folder, "vite", "build");
  });
  if (!isBuilt) return;

  await check("Vite: Knurl shares the app's framer-motion", async () => {
    const copies = JSON.parse(await run(folder, "npm", "query", "#framer-motion"));
    assert.deepEqual(
      copies.map(({ version }) => version),
      ["11.9.0"],
    );
  });

  await withEngine("Vite: Chromium", chromium, async (driver) => {
    for (const [policy, scenarios] of POLICIES) {
      const server = await serve(join(folder, "dist"), { "Content-Security-Policy": policy });
      for (const [title, scenario] of Object.entries(scenarios)) {
        await check(`Vite, ${policy}: ${title}`, () => play(driver, server.url, scenario));
      }
      server.close();
    }
  });
}
