// Storybook takes pages only as MDX, so each Markdown file of the manual gets a stub that shows it.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { toId } from "storybook/internal/csf";
import { readCsf } from "storybook/internal/csf-tools";

const ROOT = join(import.meta.dirname, "../..");
const STUBS = join(ROOT, "stories/manual");

/** A page shows with the stories of its own name, as spin-box.md does with SpinBox, or with these. */
const STORIES: Record<string, string> = {
  customising: "customising/Customising",
  devices: "UseSetpoint",
  forms: "Field",
  svg: "SvgImage",
  theming: "ThemeProvider",
};
const ABOUT_THE_PROJECT = /^docs\/(architecture|performance)\.md$|^[^/]+$/;

const pascalCase = (name: string) =>
  name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

function titleOf(file: string, name: string) {
  if (name === "getting-started") return "Getting started";
  const heading = /^# (.+)/m.exec(readFileSync(join(ROOT, file), "utf8"))?.[1] ?? name;
  const section = ABOUT_THE_PROJECT.test(file) ? "Project" : "Guides";
  return `${section}/${heading.replace(/[`/]/g, "")}`;
}

async function describePage(file: string) {
  const name = basename(file, ".md");
  const stories = `${STORIES[name] ?? pascalCase(name)}.stories.tsx`;
  const storiesPath = join(ROOT, "stories", stories);
  if (!existsSync(storiesPath)) {
    const title = titleOf(file, name);
    return { file, name, id: toId(title, "docs"), meta: `<Meta title=${JSON.stringify(title)} />` };
  }
  const { meta } = (await readCsf(storiesPath, { makeTitle: (title) => title ?? name })).parse();
  return {
    file,
    name,
    stories,
    id: toId(meta.id ?? meta.title ?? name, "docs"),
    meta: '<Meta of={stories} name="Docs" />',
  };
}

export async function writeManualPages() {
  const docs = readdirSync(join(ROOT, "docs")).map((file) => `docs/${file}`);
  // The README says what the opening story and "Getting started" say.
  const files = [...docs, ...readdirSync(ROOT)].filter(
    (file) => file.endsWith(".md") && file !== "README.md",
  );
  const pages = await Promise.all(files.map(describePage));
  const ids = Object.fromEntries(pages.map(({ file, id }) => [file, id]));

  rmSync(STUBS, { recursive: true, force: true });
  mkdirSync(STUBS);
  writeFileSync(join(STUBS, "ids.json"), JSON.stringify(ids));
  for (const { file, name, stories, meta } of pages) {
    const lines = [
      'import { Meta } from "@storybook/addon-docs/blocks";',
      'import { ManualPage } from "../../.storybook/manual/ManualPage.tsx";',
      'import ids from "./ids.json";',
      `import text from "../../${file}?raw";`,
      stories ? `import * as stories from "../${stories}";` : "",
      `\n${meta}\n`,
      `<ManualPage file="${file}" text={text} ids={ids} hasStories={${Boolean(stories)}} />`,
    ];
    writeFileSync(join(STUBS, `${name}.mdx`), lines.join("\n"));
  }
}
