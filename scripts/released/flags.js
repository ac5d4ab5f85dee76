import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

function problemOf({ args, status = 0, prints = "", writes = "" }, folder) {
  const command = resolve(JSON.parse(readFileSync("package.json", "utf8")).bin.knurl);
  const options = { cwd: folder, encoding: "utf8" };
  const result = spawnSync(process.execPath, [command, ...args.split(" ")], options);
  if (result.status !== status) return `exits with ${result.status}, not ${status}`;
  if (!new RegExp(prints).test(result.stdout)) return `does not print /${prints}/`;
  if (!existsSync(join(folder, writes))) return `does not write ${writes}`;
  return undefined;
}

/** Runs the recorded command lines, in order, in one folder. */
export async function checkFlags(record) {
  const { files = {}, runs } = JSON.parse(record.read("flags.json"));
  const folder = mkdtempSync(join(tmpdir(), "knurl-released-"));
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return runs.flatMap((run) => {
      const problem = problemOf(run, folder);
      return problem ? [`"knurl ${run.args}" ${problem}.`] : [];
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
