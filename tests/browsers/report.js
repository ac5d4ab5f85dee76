const counts = { passed: 0, failed: 0 };

/** Runs one check and prints its outcome. Gives whether it passed. */
export async function check(title, run) {
  try {
    await run();
    counts.passed++;
    console.log(`ok    ${title}`);
    return true;
  } catch (error) {
    counts.failed++;
    console.log(`FAIL  ${title}\n${String(error.message ?? error).replace(/^/gm, "      ")}`);
    return false;
  }
}

export function summarise() {
  console.log(`${counts.passed} passed, ${counts.failed} failed`);
  if (counts.failed > 0 || counts.passed === 0) process.exitCode = 1;
}
