import { fileURLToPath } from "node:url";
import type { StorybookConfig } from "@storybook/react-vite";
import tailwind from "@tailwindcss/vite";
import { mergeConfig } from "vite";
import { writeManualPages } from "./manual/writePages.ts";
import { storySources } from "./source/plugin.ts";

const source = (path: string) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

await writeManualPages();

export default {
  framework: "@storybook/react-vite",
  title: "Knurl",
  stories: ["../stories/manual/*.mdx", "../stories/**/*.stories.tsx"],
  staticDirs: [{ from: "../docs", to: "/docs" }],
  addons: ["@storybook/addon-docs", "@storybook/addon-a11y"],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, interactions: false },
  // The default reader cannot follow the interfaces that the props extend.
  typescript: {
    reactDocgen: "react-docgen-typescript",
    reactDocgenTypescriptOptions: {
      include: ["src/components/**/*.tsx", "stories/examples/**/*.tsx"],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      propFilter: ({ parent }) => !parent?.fileName.includes("node_modules"),
    },
  },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [tailwind(), storySources()],
      resolve: { alias: { "knurl/export": source("export/index.ts"), knurl: source("index.ts") } },
      build: { chunkSizeWarningLimit: 2000 },
    }),
} satisfies StorybookConfig & { title: string };
