import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { chromium } from "../browsers/drivers/chromium.js";
import { eventually } from "../browsers/eventually.js";
import { freePort } from "../browsers/freePort.js";
import { check } from "../browsers/report.js";
import { controls } from "../browsers/scenarios/controls.js";
import { pick } from "../browsers/scenarios/pick.js";
import { themes } from "../browsers/scenarios/themes.js";
import { createUser } from "../browsers/user.js";
import { withEngine } from "../browsers/withEngine.js";
import { environment, inCheckout, install, npx } from "./workspace.js";

const inBrowser = {
  async "a form action receives what the widgets were set to"(user) {
    await user.click("#gain", 0.5, 0.1);
    await user.click("#volts");
    await user.retype("2,5");
    await user.click("#save");
    await user.expectText("output", "gain=50&band=20&band=60&mirrored=25&count=1200&volts=2.5");
    await user.expectText(".knurl-modal-title", "Saved");
  },

  async "numbers take the browser's locale after hydration"(user) {
    await user.expect(() => document.getElementById("volts").value, null, "1,50");
  },

  ...pick(controls, "a right-to-left Slider"),
  ...pick(themes, "tokens follow"),
};

const overHttp = {
  async "the server renders the widgets in its own locale"(url) {
    const html = await (await fetch(url)).text();
    assert.match(html, /aria-valuenow="20"[^]*value="1\.50"/);
  },

  async "a route serves a gauge, with compiled components that call useId"(url) {
    const response = await fetch(`${url}/gauge.svg?value=73`);
    const svg = await response.text();
    assert.equal(response.status, 200);
    assert.match(svg, /<svg[^]*#6ea8fe[^]*>73</);
    const ids = [...svg.matchAll(/<linearGradient[^>]* id="(.+?)"/g)].map(([, id]) => id);
    assert.equal(new Set(ids).size, 2);
    for (const id of ids) assert.ok(svg.includes(`url(#${id})`));
    assert.equal(await (await fetch(response.url)).text(), svg);
  },
};

async function operate(name, url, driver) {
  const user = createUser(driver);
  const faults = [];
  driver.page.on("pageerror", ({ message }) => faults.push(message));
  driver.page.on(
    "console",
    (line) => /error|warning/.test(line.type()) && faults.push(line.text()),
  );
  for (const [title, scenario] of Object.entries(inBrowser)) {
    await check(`${name}: ${title}`, async () => {
      await driver.open(url);
      await user.expectCount("#logo[data-status=ready]", 1);
      await scenario(user);
      assert.deepEqual(faults.splice(0), []);
    });
  }
}

async function serveAndOperate(folder, mode) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const command = ["node_modules/next/dist/bin/next", mode, "-H", "127.0.0.1", "-p", `${port}`];
  const env = {
    ...environment,
    NODE_OPTIONS: `--import=${new URL("loopbackOnly.js", import.meta.url)}`,
  };
  const server = spawn(process.execPath, command, { cwd: folder, env, stdio: "ignore" });
  const ended = once(server, "exit");
  try {
    const answer = () => eventually(() => fetch(url), 60_000);
    const name = `next ${mode}`;
    if (!(await check(`${name}: answers`, answer))) return;
    for (const [title, test] of Object.entries(overHttp)) {
      await check(`${name}: ${title}`, () => test(url));
    }
    const inGerman = () => chromium({ locale: "de-DE" });
    await withEngine(`${name}: Chromium`, inGerman, (driver) => operate(name, url, driver));
  } finally {
    server.kill();
    await ended;
  }
}

export async function testNext(folder, tarball) {
  const isBuilt = await check("Next.js: installs and builds", async () => {
    await install("next", folder, tarball);
    const heart = inCheckout("stories/assets/heart.svg");
    const icons = join(folder, "icons");
    await npx(folder, "knurl", "svg-to-react", heart, "--out-dir", icons, "--index");
    await npx(folder, "next", "build");
  });
  if (!isBuilt) return;
  await serveAndOperate(folder, "start");
  // Only in development does React report an attribute that differs from the server's.
  await serveAndOperate(folder, "dev");
}
