// Usage: npm run record-release [-- COMMIT]
// Records a commit's API in api/released, then checks the build against it. Run `npm run build` first.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { checkReleases } from "./released/check.js";
import { documentedClasses, documentedFlags, samplesIn } from "./released/documented.js";
import { allRecords, ENTRIES, openRecord } from "./released/record.js";

/** What cannot be read from a commit: a page and command lines that use what the release adds. */
const ADDITIONS = "api/unreleased";

const commit = process.argv[2] ?? "HEAD";
const git = (...args) => execFileSync("git", args, { encoding: "utf8" });
const committed = (path) => git("show", `${commit}:${path}`);
const addition = (name, fallback) =>
  existsSync(`${ADDITIONS}/${name}`) ? readFileSync(`${ADDITIONS}/${name}`, "utf8") : fallback;

function fail(message) {
  console.error(message);
  process.exit(1);
}

const record = openRecord(JSON.parse(committed("package.json")).version);
if (existsSync(record.path())) fail(`Version ${record.version} is already recorded.`);

const pages = git("ls-tree", "-r", "--name-only", commit, "README.md", "docs")
  .split("\n")
  .filter((path) => path.endsWith(".md"));
const manual = pages.map(committed).join("\n\n");
const earlier = (name) =>
  allRecords()
    .map((one) => one.read(name))
    .join();
const mentions = (text, word) => new RegExp(`${word}(?![\\w-])`).test(text);

const flags = addition("flags.json", '{ "runs": [] }\n');
const untried = documentedFlags(committed("src/cli/arguments.ts")).filter(
  (flag) => !mentions(earlier("flags.json") + flags, flag),
);
if (untried.length > 0) fail(`Add a run for ${untried.join(", ")} to ${ADDITIONS}/flags.json.`);

const styles = JSON.parse(addition("styles.json", "{}"));
const covered = earlier("styles.json") + JSON.stringify(styles);
const newClasses = documentedClasses(manual).filter((name) => !mentions(covered, name));
styles.selectors = [...(styles.selectors ?? []), ...newClasses.map((name) => `.${name}`)];

const files = [
  ...Object.values(ENTRIES).map((file) => [file, committed(`api/${file}`)]),
  ...pages.flatMap((page) =>
    samplesIn(committed(page)).map((code, index) => [
      `samples/${basename(page, ".md").toLowerCase()}-${index + 1}.tsx`,
      code,
    ]),
  ),
  ["page.jsx", addition("page.jsx", "export const Page = () => null;\n")],
  ["styles.json", `${JSON.stringify(styles, null, 2)}\n`],
  ["flags.json", flags],
];
for (const [name, text] of files) {
  mkdirSync(dirname(record.path(name)), { recursive: true });
  writeFileSync(record.path(name), text);
}

if (!(await checkReleases())) {
  rmSync(record.path(), { recursive: true });
  fail(
    `Nothing was recorded. For a class name that nothing matches, add to ${ADDITIONS}/page.jsx.`,
  );
}
rmSync(ADDITIONS, { recursive: true, force: true });
console.log(`Recorded version ${record.version}.`);
