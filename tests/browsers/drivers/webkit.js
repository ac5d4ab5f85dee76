import { spawn } from "node:child_process";
import { once } from "node:events";
import { freePort } from "../freePort.js";
import { findCommand } from "./findCommand.js";
import { webDriver } from "./webDriver.js";

async function startDisplay() {
  const options = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x1024x24"];
  const server = spawn(findCommand("Xvfb"), options, { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await Promise.race([once(server.stdout, "data"), once(server.stdout, "end")]);
  if (!number) throw new Error("Xvfb did not start.");
  return { name: `:${String(number).trim()}`, stop: () => server.kill() };
}

export async function webkit() {
  const command = findCommand("WebKitWebDriver");
  const port = await freePort();
  const display = await startDisplay();
  const server = spawn(command, [`--port=${port}`], {
    env: { ...process.env, DISPLAY: display.name, GDK_BACKEND: "x11", NO_AT_BRIDGE: "1" },
    stdio: "ignore",
  });
  return webDriver(port, () => {
    server.kill();
    display.stop();
  });
}
