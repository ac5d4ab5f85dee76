import { check } from "./report.js";

/** Lends a browser to `work`. One that cannot start is a failed check, never a skip. */
export async function withEngine(name, start, work) {
  let driver;
  if (!(await check(`${name} starts`, async () => (driver = await start())))) return;
  try {
    await work(driver);
  } finally {
    await driver.close();
  }
}
