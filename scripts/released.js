// Fails if anything in api/released has stopped working. Run `npm run build` first.
import { checkReleases } from "./released/check.js";

if (!(await checkReleases())) process.exitCode = 1;
