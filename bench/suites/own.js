import { interleave } from "../rounds.js";

const ratio = (large, small) => `${(large / small).toFixed(2)}x`;
const megabytes = (bytes) => (bytes / 1e6).toFixed(2);

const MOVES = 30;

// Where in its box the pointer is, when so much of the drag is done. Both end at the maximum.
const alongTrack = (done) => [0.1 + done * 0.9, 0.5];
const aroundRing = (done) => {
  const angle = (done - 0.5) * Math.PI * (5 / 3 + 0.05);
  return [0.5 + 0.4 * Math.sin(angle), 0.5 - 0.4 * Math.cos(angle)];
};
const DRAGS = {
  "a dial": { job: "mixedPanel", selector: ".knurl-dial > svg", way: aroundRing },
  "a slider": { job: "mixedPanel", selector: ".knurl-slider > svg", way: alongTrack },
  "a native range input": { job: "nativeInPanel", selector: "[type=range]", way: alongTrack },
};

async function timeDrag({ page, run, time }, { selector, way }) {
  const { x, y, width, height } = await run("boxOf", selector);
  const moveTo = (done) => {
    const [across, down] = way(done);
    return page.mouse.move(x + across * width, y + down * height);
  };
  async function sweep() {
    for (let move = 1; move <= MOVES; move++) await moveTo(move / MOVES);
  }
  await moveTo(0.5);
  await page.mouse.down();
  const times = [await time(sweep), await time(sweep, "ScriptDuration")];
  await page.mouse.up();
  if ((await run("focusedValue")) !== 100) throw new Error(`The drag did not move ${selector}.`);
  return times.map((total) => total / MOVES);
}

async function drag(open) {
  const cases = [];
  for (const kind of Object.values(DRAGS)) {
    for (const count of [10, 1000]) {
      const subject = await open("knurl");
      await subject.run(kind.job, count);
      cases.push([subject, kind]);
    }
  }
  const medians = await interleave(cases, 9, (one) => timeDrag(...one));
  for (const name of Object.keys(DRAGS)) {
    const [small, large] = medians.splice(0, 2);
    const parts = ["all work", "script"].map(
      (part, at) =>
        `${part} ${ratio(large[at], small[at])} (${large[at].toFixed(2)}, ${small[at].toFixed(2)} ms)`,
    );
    console.log(`A move of ${name} among 1,000 controls against 10: ${parts.join(", ")}`);
  }

  const [{ page, time }] = cases[1];
  const idle = await time(() => page.waitForTimeout(10_000), "ScriptDuration");
  console.log(`Script in ten idle seconds, with 1,000 controls: ${idle.toFixed(2)} ms`);
}

const LOADS = {
  "Mounting 5,000 controls against 500": {
    sizes: [500, 5000],
    work: ({ run }, size) => run("mixedPanel", size),
  },
  "Updating 5,000 controls and meters against 500": {
    sizes: [500, 5000],
    prepare: ({ run }, size) => run("controlledPanel", size, 0),
    work: ({ run }, size) => run("controlledPanel", size, 37),
  },
  "2,000 notifications against 200": {
    sizes: [200, 2000],
    prepare: ({ run }) => run("mountHost"),
    work: ({ run }, size) => run("notify", size),
  },
  "A 10 MB drawing against 1 MB": {
    sizes: [1e6, 1e7],
    prepare: ({ run }, size) => run("prepareDrawing", size),
    work: ({ run }) => run("drawing"),
  },
};

async function scaling(open) {
  for (const [job, { sizes, prepare, work }] of Object.entries(LOADS)) {
    const [small, large] = await interleave(sizes, 3, async (size) => {
      const subject = await open("knurl");
      // Compiling the code costs the same at any load, and would flatter the ratio.
      await prepare?.(subject, sizes[0]);
      await work(subject, sizes[0]);
      await subject.run("dismiss");
      await subject.run("clear");

      await prepare?.(subject, size);
      const before = await subject.memory();
      const time = await subject.time(() => work(subject, size));
      const after = await subject.memory();
      await subject.page.close();
      return [time, after.bytes - before.bytes];
    });
    console.log(
      `${job}: time ${ratio(large[0], small[0])} (${large[0].toFixed(0)}, ${small[0].toFixed(0)} ms), ` +
        `memory ${ratio(large[1], small[1])} (${megabytes(large[1])}, ${megabytes(small[1])} MB); target 12`,
    );
  }
}

async function leaks(open) {
  const { run, memory } = await open("knurl");
  async function settledMemory() {
    // Chromium frees what removed elements held over its next few frames.
    for (let pass = 0; pass < 3; pass++) {
      await memory();
      await run("clear");
      await run("wait", 300);
    }
    return memory();
  }
  for (const [job, name, count] of [
    ["1,000 rounds of mounting every component", "remount", 1000],
    ["10,000 notifications", "churnNotifications", 10_000],
  ]) {
    // The first pass fills the caches and compiles the code.
    await run(name, count);
    const before = await settledMemory();
    await run(name, count);
    const after = await settledMemory();
    console.log(
      `After ${job}: ${after.nodes - before.nodes} more nodes, ${after.listeners - before.listeners} more listeners, ` +
        `heap from ${megabytes(before.bytes)} to ${megabytes(after.bytes)} MB`,
    );
  }
}

export const ownSuites = { drag, scaling, leaks };
