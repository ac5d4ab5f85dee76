// Storybook gives a JSON editor to every prop that it cannot classify, and that editor starts at `{}`,
// which is no valid value for any of them. This gives each such prop a control that fits, or none.
import type { ArgTypesEnhancer, Args, StrictInputType } from "storybook/internal/types";

type Control = Partial<StrictInputType>;

const NONE: Control = { control: false };
const typed = (type: "text" | "number" | "boolean" | "color"): Control => ({ control: { type } });
const choice = (...options: unknown[]): Control => ({ control: { type: "select" }, options });
const presets = (mapping: Record<string, unknown>) => ({
  ...choice(...Object.keys(mapping)),
  mapping,
});

/** The controls that go by a prop's name. Their sample values lie within the story's range. */
function namedControls({ min = 0, max = 100 }: Args): Record<string, Control> {
  const at = (fraction: number) => min + fraction * (max - min);
  const high = { from: at(0.7), color: "var(--knurl-warning)", label: "High" };
  const tooHigh = { from: at(0.9), color: "var(--knurl-danger)", label: "Too high" };
  return {
    scale: choice("linear", "log"),
    ticks: choice("auto", 0, 5, 10, 20),
    fixedPrefix: presets({ none: "", µ: "µ", m: "m", k: "k", M: "M" }),
    locale: choice("en-US", "de-DE", "fr-FR", "en-IN", "ar-EG"),
    detents: presets({ middle: [at(0.5)], quarters: [0.25, 0.5, 0.75].map(at) }),
    zones: presets({ "one zone": [high], "two zones": [high, tooHigh] }),
    marks: presets({
      numbers: [0, 0.25, 0.5, 0.75].map(at),
      words: ["Low", "Medium", "High"].map((label, index) => ({ value: at(index * 0.45), label })),
    }),
  };
}

function controlForType({ name, type, table }: StrictInputType): Control {
  const members = (table?.type?.summary ?? "").split(" | ");
  if (/color$|^background$/i.test(name)) return typed("color");
  if (type && ["boolean", "number", "string", "enum"].includes(type.name)) return {};
  if (members.some((member) => member.includes("=>"))) return NONE;
  if (members.some((member) => /^(number|LiveValue<number)/.test(member))) return typed("number");
  if (members.includes("boolean")) return typed("boolean");
  if (members.includes("string") || members.includes("ReactNode")) return typed("text");
  return NONE;
}

/** A `@default` comment is already written as it should show, and Storybook quotes it again. */
function withPlainDefault({ table }: StrictInputType): Control {
  const summary = table?.defaultValue?.summary;
  if (!summary) return {};
  const plain = summary.replace(/^"(.*\\".*)"$/, "$1").replaceAll('\\"', '"');
  return { table: { ...table, defaultValue: { summary: plain } } };
}

export const chooseControls: ArgTypesEnhancer = ({ argTypes, initialArgs, parameters }) => {
  const named = namedControls(initialArgs);

  function controlFor(argType: StrictInputType): Control {
    const { name } = argType;
    if (parameters.__isArgsStory === false) return NONE;
    if (argType.control !== undefined) return {};
    // An array or an object that the story gives is a sound start for the JSON editor.
    if (typeof initialArgs[name] === "object") {
      return name === "parts" ? NONE : { control: { type: "object" } };
    }
    return named[name] ?? controlForType(argType);
  }

  // The props that the story sets come first, and those with no control last.
  const rank = ({ name, control }: StrictInputType) => {
    if (control === false) return 2;
    return name in initialArgs ? 0 : 1;
  };
  const rows = Object.values(argTypes)
    .map((argType) => ({ ...argType, ...withPlainDefault(argType), ...controlFor(argType) }))
    .sort((a, b) => rank(a) - rank(b));
  return Object.fromEntries(rows.map((row) => [row.name, row]));
};
