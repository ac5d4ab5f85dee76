import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FLAGS, inBench } from "../pages.js";
import { interleave, reportRatio } from "../rounds.js";

const COMMANDS = {
  knurl: [inBench("../dist/esm/cli/main.js"), "svg-to-react", FLAGS, "--out-dir"],
  svgr: [inBench("svgr.js"), FLAGS],
};

/** Whole commands, by the clock, from start to exit. */
export async function compile() {
  const medians = await interleave(Object.values(COMMANDS), 3, (command) => {
    const folder = mkdtempSync(join(tmpdir(), "knurl-bench-"));
    const start = performance.now();
    execFileSync(process.execPath, [...command, folder], { stdio: "pipe" });
    const elapsed = performance.now() - start;
    if (readdirSync(folder).length !== readdirSync(FLAGS).length)
      throw new Error(`${command[0]} left files out`);
    rmSync(folder, { recursive: true });
    return [elapsed];
  });
  reportRatio("Compile 271 flags", Object.keys(COMMANDS), medians.flat(), 0.5);
}
