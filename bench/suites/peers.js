import { readdirSync } from "node:fs";
import { FLAGS } from "../pages.js";
import { interleave, reportRatio } from "../rounds.js";

/** A suite that gives Knurl and its peers the same work. `measure` gives a time for each of `jobs`. */
const versus =
  ({ peers, jobs, target, rounds, measure }) =>
  async (open) => {
    const names = ["knurl", ...peers];
    const subjects = await Promise.all(names.map(open));
    const medians = await interleave(subjects, Number(process.env.ROUNDS ?? rounds), measure);
    jobs.forEach((job, column) => {
      const times = medians.map((figures) => figures[column]);
      reportRatio(job, names, times, target);
    });
  };

const controls = (kind, plural, target, peers) =>
  versus({
    peers,
    target,
    rounds: 21,
    jobs: [`Mount 500 ${plural}`, `Update 500 ${plural}`],
    async measure({ run, time }) {
      const times = [
        await time(() => run("controls", kind, 500)),
        await time(() => run("controls", kind, 500, 37)),
      ];
      await run("clear");
      return times;
    },
  });

/** Three whole swings of a bounce spinner, in ms. A shorter time would miss any work at their ends. */
const SPINNER_TIME = 3 * 3600;

const spinners = (kind, job, target) =>
  versus({
    peers: ["react-spinners"],
    target,
    rounds: 3,
    jobs: [job],
    async measure({ run, time }) {
      await run("controls", kind, 200);
      await run("wait", 200);
      const times = [await time(() => run("wait", SPINNER_TIME))];
      await run("clear");
      return times;
    },
  });

export const peerSuites = {
  dials: controls("dial", "dials", undefined, ["react-knob-headless", "mantine", "ark"]),
  sliders: controls("slider", "sliders", 1, ["radix", "base-ui", "react-aria"]),
  spinBoxes: controls("spinBox", "spin boxes", 1, ["ark", "base-ui", "react-aria"]),
  meters: controls("meter", "meters", undefined, ["react-aria", "base-ui"]),
  spinners: spinners("spinner", "10.8 seconds of 200 smooth spinners", 1),
  bounce: spinners("bounceSpinner", "10.8 seconds of 200 bounce spinners", 1),

  notifications: versus({
    peers: ["react-toastify", "react-hot-toast", "sonner"],
    target: 1,
    rounds: 9,
    jobs: ["200 notifications, ten a frame, shown and then dismissed"],
    async measure({ run, time }) {
      await run("mountHost");
      const times = [await time(() => run("notify", 200).then(() => run("dismiss")))];
      await run("clear");
      return times;
    },
  }),

  flags: versus({
    peers: ["react-svg", "react-inlinesvg"],
    target: 1.4,
    rounds: 15,
    jobs: ["271 flags inline"],
    async measure({ run, time }) {
      const times = [await time(() => run("flags", readdirSync(FLAGS)))];
      await run("clear");
      return times;
    },
  }),
};
