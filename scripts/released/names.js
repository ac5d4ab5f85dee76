import { createRequire } from "node:module";
import { ENTRIES } from "./record.js";

const require = createRequire(import.meta.url);

/** Loads the package by its own name, so that its `exports` map is checked too. */
export async function checkNames(record) {
  for (const file of ["styles.css", "styles.layer.css", "package.json"]) {
    require.resolve(`knurl/${file}`);
  }
  const problems = [];
  for (const [entry, file] of Object.entries(ENTRIES)) {
    const formats = { ESM: await import(entry), CommonJS: require(entry) };
    for (const [format, module] of Object.entries(formats)) {
      const missing = record.exportsOf(file).values.filter((name) => module[name] === undefined);
      problems.push(...missing.map((name) => `${entry} does not export ${name} in ${format}.`));
    }
  }
  return problems;
}
