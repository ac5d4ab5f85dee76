import { check } from "../browsers/report.js";
import { install, npx } from "./workspace.js";

/** Compiles an app with the oldest supported TypeScript, which also checks Knurl's own declarations. */
export async function testOldTypeScript(folder, source) {
  if (!(await check("TypeScript 5.3: installs", () => install("typescript", folder, source))))
    return;
  await check("TypeScript 5.3: compiles without skipLibCheck", () => npx(folder, "tsc"));
}
