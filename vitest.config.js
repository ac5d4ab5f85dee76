import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { browserOptions } from "./scripts/browser.js";
import * as commands from "./tests/support/commands.js";

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

// Each browser test file would fetch the kit's 400 modules again. But a bundle of them is not watched.
const prebundled = process.argv.includes("run") ? ["knurl", "knurl/export"] : [];

export default defineConfig({
  resolve: { alias: { "knurl/export": source("export/index.ts"), knurl: source("index.ts") } },
  test: {
    testTimeout: 60_000,
    // A poll ends as soon as it passes, and one second is too short for a busy machine.
    expect: { poll: { timeout: 10_000 } },
    restoreMocks: true,
    projects: [
      {
        extends: true,
        test: {
          name: "node",
          include: ["tests/**/*.test.{ts,tsx}"],
          exclude: ["**/*.browser.*"],
          maxWorkers: availableParallelism(),
        },
      },
      {
        extends: true,
        // Found late, a dependency would reload the page in the middle of a run.
        optimizeDeps: {
          force: true,
          entries: ["src/index.ts", "src/export/index.ts", "tests/**/*.browser.test.tsx"],
          include: [...prebundled, "react/jsx-dev-runtime", "react-dom/client", "react-dom/server"],
        },
        test: {
          name: "browser",
          // Side by side, the two projects would take longer than they do in turn.
          sequence: { groupOrder: 1 },
          // Browser tests often wait for a frame. Each worker has a page of its own.
          maxWorkers: Math.min(4, availableParallelism() + 1),
          include: ["tests/**/*.browser.test.{ts,tsx}"],
          setupFiles: ["tests/support/noDevtools.ts", "tests/support/setup.ts"],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1000, height: 700 },
            provider: playwright({
              launchOptions: await browserOptions(),
              contextOptions: { locale: "en-US" },
            }),
            instances: [{ browser: "chromium" }],
            commands,
          },
        },
      },
    ],
  },
});
