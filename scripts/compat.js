// Fails if the source needs something that a supported browser lacks.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { checkScripts } from "./compat/scripts.js";
import { checkStyles } from "./compat/styles.js";

const stylesheets = readdirSync("src", { recursive: true })
  .filter((path) => path.endsWith(".css"))
  .map((path) => join("src", path));
const problems = [
  ...checkStyles(stylesheets),
  ...checkScripts(["src/index.ts", "src/export/index.ts"]),
];
for (const problem of problems) console.error(problem);
if (problems.length > 0) {
  console.error('\nSee "Supported browsers" in CONTRIBUTING.md for how to guard a newer feature.');
  process.exitCode = 1;
}
