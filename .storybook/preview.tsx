import type { Decorator, Preview } from "@storybook/react-vite";
import { ThemeProvider } from "knurl";
import { chooseControls } from "./controls.js";
import { showSource } from "./source/showSource.js";
import "../src/styles.css";
import "../stories/layout.css";
import "./preview.css";

const withTheme: Decorator = (Story, { args, globals, viewMode }) => {
  const localeDirection = globals.locale.startsWith("ar") ? "rtl" : "ltr";
  return (
    <ThemeProvider
      mode={globals.mode}
      locale={globals.locale}
      dir={globals.direction === "auto" ? localeDirection : globals.direction}
      className="story-page"
      data-view={viewMode}
    >
      {/* A control reads its default only when it mounts, so a new default mounts it again. */}
      <div className="story" key={JSON.stringify([args.defaultValue, args.defaultChecked])}>
        <Story />
      </div>
    </ThemeProvider>
  );
};

/** On a Docs page, a story with the parameter `frameHeight` gets a window of its own for its modals. */
const withFrame: Decorator = (Story, { id, name, globals, parameters, viewMode }) => {
  if (viewMode !== "docs" || !parameters.frameHeight) return <Story />;
  const settings = ["mode", "locale", "direction"].map((key) => `${key}:${globals[key]}`);
  return (
    <iframe
      className="story-frame"
      title={name}
      loading="lazy"
      height={parameters.frameHeight}
      src={`iframe.html?id=${id}&viewMode=story&globals=${settings.join(";")};a11y.manual:!true`}
    />
  );
};

export default {
  globalTypes: {
    mode: {
      description: "Colour mode",
      toolbar: { icon: "contrast", items: ["light", "dark"], dynamicTitle: true },
    },
    locale: {
      description: "Locale",
      toolbar: {
        icon: "globe",
        items: ["en-US", "de-DE", "fr-FR", "en-IN", "ar-EG"],
        dynamicTitle: true,
      },
    },
    direction: {
      description: "Text direction",
      toolbar: {
        icon: "transfer",
        items: [{ value: "auto", title: "Locale's direction" }, "ltr", "rtl"],
        dynamicTitle: true,
      },
    },
  },
  initialGlobals: { mode: "light", locale: "en-US", direction: "auto" },
  parameters: {
    layout: "fullscreen",
    backgrounds: { disable: true },
    controls: { expanded: true, disableSaveFromUI: true },
    docs: { codePanel: true, source: { type: "dynamic", language: "tsx", transform: showSource } },
    options: {
      storySort: {
        includeNames: true,
        order: [
          "Showcase",
          ["Mixing plant", "Signal generator", "Brand themes"],
          "Getting started",
          "Components",
          [
            "Dial (knob)",
            "Slider",
            "SpinBox",
            "DoubleSpinBox",
            "Switch",
            "Field",
            "useSetpoint (devices)",
            "Readout",
            "Indicator",
            "Gauge",
            "CapacityMeter",
            "Spinner",
            "Modals (toast, notification)",
            "SvgImage",
            "Live diagrams",
            "ThemeProvider",
          ],
          "Guides",
          "Customising",
          "Examples",
          "Project",
        ],
      },
    },
  },
  argTypesEnhancers: [chooseControls],
  decorators: [withTheme, withFrame],
} satisfies Preview;
