import assert from "node:assert/strict";
import { createUser } from "./user.js";

/** Opens the panel afresh and plays one scenario, during which nothing may go wrong in the page. */
export async function play(driver, url, scenario) {
  const user = createUser(driver);
  await driver.open(url);
  await user.expectCount("#plan[data-status=ready]", 1);
  await scenario(user);
  assert.deepEqual(await user.evaluate(() => window.faults), []);
}
