#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { parseCommand, USAGE, UsageError } from "./arguments.js";

function version(): string {
  const manifest = readFileSync(new URL("../../../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  const command = parseCommand(process.argv.slice(2));
  if (command === "help") console.log(USAGE);
  else if (command === "version") console.log(version());
  else {
    // It is imported this late so that --help does not wait for svgo to load.
    const { svgToReact } = await import("./svgToReact.js");
    process.exitCode = (await svgToReact(command)) ? 0 : 1;
  }
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`knurl: ${error.message}\nRun "knurl --help" for the usage.`);
  process.exitCode = 2;
}
