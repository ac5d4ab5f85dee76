// The code that each story shows must compile and run as the App.tsx of an empty app.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { serve } from "../../scripts/serve.js";

// In the checkout, but with none of its aliases, "knurl" is the built package.
const APP = ".story-sources";

/** Those of Vite's template for React and TypeScript. */
const compilerOptions = {
  target: "ES2022",
  lib: ["ES2022", "DOM", "DOM.Iterable"],
  module: "ESNext",
  moduleResolution: "Bundler",
  types: ["vite/client"],
  jsx: "react-jsx",
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  skipLibCheck: true,
  noEmit: true,
};

const MAIN = (ids) => `
  import { StrictMode } from "react";
  import { flushSync } from "react-dom";
  import { createRoot } from "react-dom/client";
  import "knurl/styles.css";
  const apps = { ${ids.map((id) => `"${id}": () => import("./${id}.tsx")`).join()} };
  let root;
  window.show = async (id) => {
    const { default: App } = await apps[id]();
    root?.unmount();
    root = createRoot(document.getElementById("root"));
    flushSync(() => root.render(<StrictMode><App /></StrictMode>));
  };`;

/** The text that Storybook has sent to its Code panel for the open story. */
export async function shownCode(page, id) {
  const source = await page.waitForFunction((id) => {
    const [event] =
      window.__STORYBOOK_ADDONS_CHANNEL__.last("storybook/docs/snippet-rendered") ?? [];
    return event?.id === id && event.source;
  }, id);
  return source.jsonValue();
}

function typeErrors() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, "--project", APP], {
    encoding: "utf8",
  });
  return status === 0 ? [] : [`does not compile:\n${stdout}`];
}

/** Runs in development, where React and Knurl warn of misuse. */
async function runtimeErrors(page, ids) {
  await build({
    stdin: { contents: MAIN(ids), loader: "jsx", resolveDir: APP },
    outdir: APP,
    bundle: true,
    splitting: true,
    format: "esm",
    jsx: "automatic",
    logLevel: "error",
  });
  writeFileSync(
    join(APP, "index.html"),
    `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="stdin.css">
    <div id="root"></div><script type="module" src="stdin.js"></script>`,
  );

  const server = await serve(APP);
  const problems = [];
  let current;
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type()))
      problems.push(`${current}: ${message.text()}`);
  });
  try {
    await page.goto(server.url);
    for (current of ids) {
      await page.evaluate((id) => window.show(id), current);
      const content = page.locator("#root > :not(style):visible, #root .knurl-theme > :visible");
      await content
        .first()
        .waitFor({ timeout: 5000 })
        .catch(() => problems.push(`${current}: shows nothing`));
    }
  } finally {
    server.close();
  }
  return problems;
}

export async function pasteIntoEmptyApp(page, sources) {
  rmSync(APP, { recursive: true, force: true });
  mkdirSync(APP);
  writeFileSync(join(APP, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  for (const [id, code] of sources) writeFileSync(join(APP, `${id}.tsx`), code);
  return [...typeErrors(), ...(await runtimeErrors(page, [...sources.keys()]))];
}
