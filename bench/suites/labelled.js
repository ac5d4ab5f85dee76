// 100 dials and 100 gauges, each with a label, a unit, a scale and a readout, fed by React state.
import { interleave, reportRatio } from "../rounds.js";

const FRAMES = 48;
const ROUNDS = Number(process.env.ROUNDS ?? 11);

const labelled = (kind) => async (open) => {
  const subjects = [await open("knurl"), await open("knurl")];
  await subjects[0].run("prepareLabelled", kind, false);
  await subjects[1].run("prepareLabelled", kind, true);
  const [ours, floor] = await interleave(subjects, ROUNDS, async ({ run, time }) => {
    const mount = await time(() => run("mountLabelled"));
    await run("beforeLabelledUpdates");
    const update = (await time(() => run("updateLabelled", FRAMES))) / FRAMES;
    await run("clearLabelled");
    return [mount, update];
  });
  reportRatio(`Mount 100 labelled ${kind}s`, ["knurl", "floor"], [ours[0], floor[0]], 2);
  reportRatio(`Update 100 labelled ${kind}s`, ["knurl", "floor"], [ours[1], floor[1]], 1.5);
};

export const labelledSuites = {
  labelledDials: labelled("dial"),
  labelledGauges: labelled("gauge"),
};
