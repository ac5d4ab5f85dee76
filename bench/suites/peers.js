import { readdirSync } from "node:fs";
import { FLAGS } from "../pages.js";
import { interleave, reportRatio } from "../rounds.js";

/** A suite that gives Knurl and its peers the same work. `measure` gives a time for each of `jobs`. */
const versus =
  ({ peers, jobs, target, rounds, measure }) =>
  async (open) => {
    const names = ["knurl", ...peers];
    const subjects = await Promise.all(names.map(open));
    const medians = await interleave(subjects, rounds, measure);
    jobs.forEach((job, column) =>
      reportRatio(
        job,
        names,
        medians.map((figures) => figures[column]),
        target,
      ),
    );
  };

const controls = (kind, plural, target, peers) =>
  versus({
    peers,
    target,
    rounds: 31,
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

const spinners = (kind, job, target) =>
  versus({
    peers: ["react-spinners"],
    target,
    rounds: 9,
    jobs: [job],
    async measure({ run, time }) {
      await run("controls", kind, 200);
      await run("wait", 200);
      const times = [await time(() => run("wait", 1000))];
      await run("clear");
      return times;
    },
  });

export const peerSuites = {
  dials: controls("dial", "dials", 1.5, ["react-knob-headless", "mantine", "ark"]),
  sliders: controls("slider", "sliders", 0.7, ["rc-slider", "radix", "base-ui", "react-aria"]),
  spinBoxes: controls("spinBox", "spin boxes", 0.8, ["ark", "base-ui", "react-aria"]),
  meters: controls("meter", "meters", 1, ["react-aria", "base-ui"]),
  spinners: spinners("spinner", "One second of 200 smooth spinners", 1),
  bounce: spinners("bounceSpinner", "One second of 200 bounce spinners"),

  notifications: versus({
    peers: ["react-toastify", "react-hot-toast", "sonner"],
    target: 1,
    rounds: 9,
    jobs: ["200 notifications, ten a frame"],
    async measure({ run, time }) {
      await run("mountHost");
      const times = [await time(() => run("notify", 200))];
      await run("dismiss");
      await run("clear");
      return times;
    },
  }),

  flags: versus({
    peers: ["react-svg", "react-inlinesvg"],
    target: 1,
    rounds: 15,
    jobs: ["271 flags inline"],
    async measure({ run, time }) {
      const times = [await time(() => run("flags", readdirSync(FLAGS)))];
      await run("clear");
      return times;
    },
  }),
};
