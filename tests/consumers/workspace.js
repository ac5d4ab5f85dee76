import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const inCheckout = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const environment = {
  ...process.env,
  NEXT_TELEMETRY_DISABLED: "1",
  // Or else Next may ask the registry for other platforms' compilers.
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  NO_COLOR: "1",
  // The server's locale, which the browser's is to differ from.
  LC_ALL: "en_US.UTF-8",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
  npm_config_update_notifier: "false",
};

/** Runs a command and gives what it printed. If it fails, so does this, with that output. */
export async function run(cwd, command, ...args) {
  const child = spawn(command, args, { cwd, env: environment, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const [code] = await once(child, "close");
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${code}:\n${output}`);
  return output;
}

/** Runs a command that is already installed: it never fetches one. */
export const npx = (cwd, ...args) => run(cwd, "npx", "--no", "--", ...args);

/** Copies one of the apps out of the checkout, and installs Knurl in it from `source`. */
export async function install(app, folder, source) {
  cpSync(join(inCheckout("tests/consumers/apps"), app), folder, { recursive: true });
  await run(folder, "npm", "install", source);
}
