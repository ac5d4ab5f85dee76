import { checkFlags } from "./flags.js";
import { checkNames } from "./names.js";
import { checkPage } from "./page.js";
import { allRecords } from "./record.js";
import { checkTypes } from "./types.js";

/** Each takes a record, and gives a list of what is broken. */
const CHECKS = {
  "Exported values": checkNames,
  "Types and samples": checkTypes,
  "Samples, class names and variables in a browser": checkPage,
  "The command's flags": checkFlags,
};

/** Checks the build against every record, and prints the outcome. Gives whether all is as released. */
export async function checkReleases() {
  const records = allRecords();
  let isIntact = true;
  for (const record of records) {
    for (const [title, check] of Object.entries(CHECKS)) {
      const options = { isLatest: record === records.at(-1) };
      const problems = await check(record, options).catch((error) => [error.message]);
      console.log(
        `${record.version}  ${title}: ${problems.length === 0 ? "as released" : "BROKEN"}`,
      );
      for (const problem of problems) console.log(`  ${problem}`);
      isIntact &&= problems.length === 0;
    }
  }
  return isIntact;
}
