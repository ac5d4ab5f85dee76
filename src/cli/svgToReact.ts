import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { resolveLimits } from "../svg/limits.js";
import { UsageError, type Command } from "./arguments.js";
import { compile } from "./compile/compile.js";
import { compareOutput, findFiles, readFile, writeAtomically } from "./files.js";
import { defaultExtension, writeIndex } from "./indexFile.js";
import { componentNames } from "./names.js";
import { createReporter } from "./reporter.js";

type Reporter = ReturnType<typeof createReporter>;

function listFiles(inputs: string[], reporter: Reporter): string[] {
  const files = inputs.flatMap((input) => {
    const before = reporter.failures();
    const found = findFiles(input, reporter.fail);
    if (found.length === 0 && reporter.failures() === before) {
      reporter.fail(input, "The folder has no .svg or .svgz file.");
    }
    return found;
  });
  // Sorting makes the numbering of equal names independent of the order of the arguments.
  const byFullPath = new Map(files.map((file) => [resolve(file), file]));
  return [...byFullPath].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, file]) => file);
}

/** Converts every file that it can, and returns whether all of them succeeded. */
export async function svgToReact(command: Command): Promise<boolean> {
  const { outDir, check } = command;
  const reporter = createReporter();
  const files = listFiles(command.inputs, reporter);
  if (!outDir && files.length > 1) throw new UsageError("More than one file needs --out-dir.");
  const limits = resolveLimits(command.limits);
  const counts = { written: 0, current: 0 };

  /** Returns whether `path` holds generated code afterwards. */
  function save(path: string, code: string): boolean {
    try {
      const state = compareOutput(path, code);
      if (state === "current") counts.current++;
      else if (state === "foreign" && !command.force) {
        throw new Error("This command did not generate the file. Use --force to overwrite it.");
      } else if (check) {
        reporter.fail(path, state === "missing" ? "It is missing." : "It is stale.");
      } else {
        writeAtomically(path, code);
        counts.written++;
      }
      return true;
    } catch (error) {
      reporter.fail(path, error);
      return false;
    }
  }

  const exported: string[] = [];
  for (const [index, name] of componentNames(files).entries()) {
    const file = files[index] ?? "";
    const target = outDir && join(outDir, `${name}.tsx`);
    try {
      const { code, warnings } = await compile(await readFile(file, limits), name, command);
      for (const warning of warnings) reporter.warn(file, warning);
      if (!target) process.stdout.write(code);
      else if (save(target, code)) exported.push(name);
    } catch (error) {
      reporter.fail(file, error);
      // Its last good component stays, so a broken file does not break the app's imports too.
      if (target && existsSync(target)) exported.push(name);
    }
    reporter.progress(index + 1, files.length);
  }

  if (outDir) {
    if (command.index && exported.length > 0) {
      const extension = command.importExtension ?? defaultExtension(outDir);
      save(join(outDir, "index.ts"), writeIndex(exported, extension));
    }
    const written = check ? "" : `${counts.written} written, `;
    reporter.print(
      `${outDir}: ${written}${counts.current} up to date, ${reporter.failures()} failed`,
    );
  }
  return reporter.failures() === 0;
}
