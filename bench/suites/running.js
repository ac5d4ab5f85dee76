// The work that a panel does for hours: many readings changing in every frame.
import { interleave, reportRatio } from "../rounds.js";

// Three whole cycles of `levelAt`, and of a diagram's colours. That is also long enough for the code
// to be warm again after the garbage collection that starts a round.
const FRAMES = 132;
const ROUNDS = Number(process.env.ROUNDS ?? 9);

/** Opens Knurl, its floor and its peers, each prepared for the same job. */
async function contestants(open, job, args, peers = []) {
  const subjects = [];
  for (const name of ["knurl", "floor", ...peers]) {
    const subject = await open(name === "floor" ? "knurl" : name);
    await subject.run(job, ...args, name === "floor");
    subjects.push(subject);
  }
  return subjects;
}

const aFrame = async ({ run, time }) => (await time(() => run("keepRunning", FRAMES))) / FRAMES;

const instruments =
  (kind, count, floorTarget, peers = []) =>
  async (open) => {
    const subjects = await contestants(open, "prepareRunning", [kind, count], peers);
    const [ours, floor, ...theirs] = (
      await interleave(subjects, ROUNDS, async (one) => [await aFrame(one)])
    ).flat();
    reportRatio(`A frame of ${count} ${kind}s`, ["knurl", "floor"], [ours, floor], floorTarget);
    if (peers.length === 0) return;
    reportRatio("  against peers fed by state", ["knurl", ...peers], [ours, ...theirs], 1);
  };

async function diagram(open) {
  const small = await contestants(open, "prepareDiagram", [5000]);
  const [large] = await contestants(open, "prepareDiagram", [50_000]);
  const [ours, floor, oursLarge] = await interleave([...small, large], 5, async (one) => [
    await aFrame(one),
    await one.run("scriptTime", FRAMES),
  ]);
  reportRatio(
    "A frame of a diagram, 200 of 5,000 changing",
    ["knurl", "floor"],
    [ours[0], floor[0]],
    1.5,
  );
  reportRatio("  its script among 50,000", ["50,000", "5,000"], [oursLarge[1], ours[1]]);
}

async function desk(open) {
  const subjects = await contestants(open, "prepareRunning", ["channel", 64]);
  const medians = await interleave(subjects, ROUNDS, async ({ page, run, time }) => {
    const { x, y, width, height } = await run("boxOf", ".knurl-slider > svg");
    const moveTo = (done) => page.mouse.move(x + width / 2, y + height * (1 - done));
    await moveTo(0);
    await page.mouse.down();
    const total = await time(async () => {
      for (let move = 1; move <= FRAMES; move++)
        await Promise.all([run("keepRunning", 1), moveTo(move / FRAMES)]);
    });
    await page.mouse.up();
    if ((await run("focusedValue")) !== 100) throw new Error("The drag did not move the fader.");
    return [total / FRAMES];
  });
  reportRatio(
    "A move of one fader among 64 running channels",
    ["knurl", "floor"],
    medians.flat(),
    1.3,
  );
}

export const runningSuites = {
  runningMeters: instruments("meter", 256, 1.3, ["base-ui", "react-aria"]),
  runningGauges: instruments("gauge", 100, 1.5, ["mui-x", "react-gauge-component"]),
  runningReadouts: instruments("readout", 1000, 1.3),
  diagram,
  desk,
};
