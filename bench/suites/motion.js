// A diagram's moving parts, against the same animations written by hand in CSS.
import { interleave, reportRatio } from "../rounds.js";

const PARTS = 200;
/** Every cycle takes a second, so this times whole cycles, with any work at their ends. */
const SECONDS = 3;
const ROUNDS = Number(process.env.ROUNDS ?? 7);

async function diagramMotion(open) {
  for (const kind of ["flow", "spin", "blink"]) {
    const medians = await interleave([false, true], ROUNDS, async (isFloor) => {
      // One page at a time, because an animation keeps running while another page is timed.
      const { page, run, time } = await open("knurl");
      const running = await run("prepareMotion", kind, PARTS, isFloor);
      if (running !== PARTS) throw new Error(`${running} of ${PARTS} parts are animated.`);
      await run("wait", 1000);
      const total = await time(() => run("wait", SECONDS * 1000));
      await page.close();
      return [total / SECONDS];
    });
    reportRatio(
      `A second of ${PARTS} parts with \`${kind}\``,
      ["knurl", "css"],
      medians.flat(),
      1.3,
    );
  }
}

export const motionSuites = { diagramMotion };
