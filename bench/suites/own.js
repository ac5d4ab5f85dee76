import { interleave } from "../rounds.js";

const ratio = (large, small) => `${(large / small).toFixed(2)}x`;
const megabytes = (bytes) => (bytes / 1e6).toFixed(2);

async function drag(open) {
  const MOVES = 30;
  const subjects = await Promise.all(
    [10, 1000].map(async (count) => {
      const subject = await open("knurl");
      await subject.run("mixedPanel", count);
      return subject;
    }),
  );
  const [small, large] = await interleave(subjects, 7, async ({ page, time }) => {
    const slider = page.locator(".knurl-slider").first();
    const { x, y, width, height } = await slider.locator("svg").boundingBox();
    async function sweep() {
      for (let move = 1; move <= MOVES; move++)
        await page.mouse.move(x + (width * move) / MOVES, y + height / 2);
    }
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    const times = [await time(sweep), await time(sweep, "ScriptDuration")];
    await page.mouse.up();
    if ((await slider.getByRole("slider").getAttribute("aria-valuenow")) !== "100")
      throw new Error("The drag did not move the slider.");
    return times.map((total) => total / MOVES);
  });
  ["all work", "script"].forEach((part, index) =>
    console.log(
      `A drag move among 1,000 controls against 10, ${part}: ${ratio(large[index], small[index])} (${large[index].toFixed(2)}, ${small[index].toFixed(2)} ms)`,
    ),
  );
  const idle = await subjects[1].time(
    () => subjects[1].page.waitForTimeout(2000),
    "ScriptDuration",
  );
  console.log(`Script in two idle seconds, with 1,000 controls: ${idle.toFixed(2)} ms`);
}

async function motionValues(open) {
  const { renders, updated } = await (await open("knurl")).run("feedMeters");
  console.log(
    `60 frames of MotionValues: ${updated} of 500 meters followed, with ${renders} renders of their parent`,
  );
}

const LOADS = {
  "5,000 controls against 500": {
    sizes: [500, 5000],
    work: ({ run }, size) => run("mixedPanel", size),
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
  for (const [job, name, count] of [
    ["1,000 rounds of mounting every component", "remount", 1000],
    ["10,000 notifications", "churnNotifications", 10_000],
  ]) {
    // The first pass fills the caches and compiles the code.
    await run(name, count);
    const before = await memory();
    await run(name, count);
    const after = await memory();
    console.log(
      `After ${job}: ${after.nodes - before.nodes} more nodes, ${after.listeners - before.listeners} more listeners, ` +
        `heap from ${megabytes(before.bytes)} to ${megabytes(after.bytes)} MB`,
    );
  }
}

export const ownSuites = { drag, motionValues, scaling, leaks };
