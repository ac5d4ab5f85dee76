import type { StoryContext } from "@storybook/react-vite";

export interface SourceTemplate {
  /** A whole module, with `{...args(a,b)}` wherever every arg but `a` and `b` goes. */
  code: string;
  /** The code of each arg, as the story wrote it. */
  args: Record<string, string>;
}

function attribute(name: string, code: string) {
  if (code === "true") return name;
  return /^"[^"\\&]*"$/.test(code) ? `${name}=${code}` : `${name}={${code}}`;
}

/** The code of each arg: the story's own, or the value that a control has put in its place. */
function argSources({ args, argTypes, initialArgs }: StoryContext, template: SourceTemplate) {
  const sources = { ...template.args };
  for (const name of Object.keys({ ...initialArgs, ...args })) {
    const value = argTypes[name]?.mapping?.[String(args[name])] ?? args[name];
    const json = JSON.stringify(value);
    if (json !== JSON.stringify(initialArgs[name])) sources[name] = json ?? "undefined";
  }
  return Object.entries(sources).filter(([, code]) => code !== "undefined");
}

async function format(code: string) {
  const [prettier, ...plugins] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  return prettier.format(code, { parser: "babel-ts", plugins, printWidth: 90 });
}

// Storybook asks again in every render.
const formatted = new Map<string, Promise<string>>();

/** Writes the code that a story shows, with the current values of its controls. */
export function showSource(_: string, context: StoryContext) {
  const template: SourceTemplate = context.parameters.sourceTemplate;
  const sources = argSources(context, template);
  const code = template.code.replace(/\{\.\.\.args\((.*?)\)\}/g, (_, ownProps: string) =>
    sources
      .filter(([name]) => !ownProps.split(",").includes(name))
      .map(([name, source]) => attribute(name, source))
      .join(" "),
  );
  if (!formatted.has(code)) formatted.set(code, format(code));
  return formatted.get(code);
}
