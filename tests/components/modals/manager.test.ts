import fc from "fast-check";
import { createModalManager } from "knurl";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wait = (time) => vi.advanceTimersByTime(time);

function watched(defaults) {
  const manager = createModalManager(defaults);
  manager.subscribe(() => {});
  return manager;
}

const shown = (manager) => manager.getSnapshot().stacks.flatMap((stack) => stack.modals);
const titles = (manager) => shown(manager).flatMap((modal) => (modal.closing ? [] : modal.title));

describe("time", () => {
  test("a modal stays 5 s, fades for 500 ms, and is then released", async () => {
    const manager = watched();
    const { closed } = manager.info("a");
    wait(4999);
    expect(titles(manager)).toEqual(["a"]);
    wait(1);
    expect(await closed).toBe("timeout");
    wait(499);
    expect(shown(manager)).toMatchObject([{ closing: true }]);
    wait(1);
    expect(shown(manager)).toEqual([]);
  });

  test.each([
    { duration: 0 },
    { duration: Infinity },
    { duration: 2 ** 32 },
    { progress: 99 },
    { loading: true },
    { blocking: true, duration: 10 },
  ])("%o stays", (options) => {
    const onClose = vi.fn();
    watched().info({ ...options, onClose });
    wait(60_000);
    expect(onClose).not.toHaveBeenCalled();
  });

  test("time starts when progress is complete", () => {
    const manager = watched();
    const note = manager.info({ title: "a", progress: 0 });
    wait(9000);
    note.update({ progress: 100 });
    wait(4999);
    expect(titles(manager)).toEqual(["a"]);
    wait(1);
    expect(titles(manager)).toEqual([]);
  });

  test("it resumes with what was left, once every pause is lifted", () => {
    const manager = watched();
    const note = manager.info("a");
    wait(3000);
    note.pause();
    note.pause("other");
    const release = manager.hold();
    for (const lift of [() => note.resume(), () => note.resume("other"), release]) {
      wait(9000);
      lift();
    }
    wait(1999);
    expect(titles(manager)).toEqual(["a"]);
    wait(1);
    expect(titles(manager)).toEqual([]);
  });

  test("no time passes until something listens", () => {
    const manager = createModalManager();
    manager.info("early");
    expect(vi.getTimerCount()).toBe(0);
    const stop = manager.subscribe(() => {});
    expect(vi.getTimerCount()).toBe(1);
    stop();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("an update keeps the time, while showing the same id restarts it", () => {
    const manager = watched();
    const kept = manager.info("kept");
    const first = manager.info({ id: "x", title: "old", description: "stays" });
    wait(4000);
    kept.update({ description: "new" });
    expect(manager.error({ id: "x", title: "new" })).toBe(first);
    wait(4999);
    expect(shown(manager)).toMatchObject([{ kind: "error", title: "new", description: "stays" }]);
  });
});

describe("the queue", () => {
  test("five show in a position, and the time of the rest starts when they show", () => {
    const manager = watched();
    for (const title of "abcdefg") manager.info(title);
    manager.info({ title: "z", position: "bottom-left" });
    expect(titles(manager).join("")).toBe("abcdez");
    expect(manager.getSnapshot().stacks.map((stack) => stack.waiting)).toEqual([2, 0]);
    wait(5500 + 4999);
    expect(titles(manager)).toEqual(["f", "g"]);
  });

  test("past 1,000 waiting, the oldest timed ones overflow", () => {
    const manager = watched({ limit: 1 });
    const closed = [];
    for (let index = 0; index < 1003; index++) {
      const onClose = (reason) => closed.push([index, reason]);
      manager.info({ duration: index === 1 ? 0 : 5000, onClose });
    }
    expect(closed).toEqual([
      [2, "overflow"],
      [3, "overflow"],
    ]);
    expect(manager.getSnapshot().stacks[0].waiting).toBe(1000);
  });

  test("new defaults reach modals that are open", () => {
    const manager = watched({ limit: 1 });
    for (const title of "ab") manager.info(title);
    manager.configure({ position: "bottom-left" });
    expect(manager.getSnapshot().stacks).toMatchObject([{ position: "bottom-left", waiting: 1 }]);
  });
});

describe("errors", () => {
  test("an onClose that throws stops nothing", () => {
    const error = vi.spyOn(console, "error").mockImplementation(() => {});
    const manager = watched();
    manager.info({ title: "a", onClose: () => JSON.parse("{") });
    manager.info("b");
    manager.closeAll();
    expect([titles(manager), error.mock.calls.length]).toEqual([[], 1]);
  });

  test("bad options get a warning, and the modal still shows", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const manager = watched();
    manager.info({ position: "nowhere", duration: NaN });
    expect(shown(manager)).toMatchObject([{ position: "top-right", duration: 5000 }]);
    expect(warn.mock.calls.join()).toMatch(/`position` "nowhere".*`duration`/);
  });
});

describe("promise", () => {
  const stages = {
    loading: { title: "Saving", description: "Wait", position: "top-left" },
    success: (value) => `Saved ${value}`,
    error: (error) => ({ title: error.message }),
  };

  test("the outcome takes the place of the first stage", async () => {
    const manager = watched();
    const work = manager.promise(Promise.resolve(3), stages);
    const [{ handle, loading }] = shown(manager);
    expect([loading, await work]).toEqual([true, 3]);
    expect(shown(manager)).toMatchObject([
      { handle, kind: "success", title: "Saved 3", description: undefined, duration: 5000 },
    ]);
    expect(shown(manager)[0].position).toBe("top-left");
  });

  test("a failure shows even when the first stage was dismissed", async () => {
    const manager = watched();
    const work = manager.promise(Promise.reject(new Error("Disk full")), stages);
    manager.closeAll();
    await expect(work).rejects.toThrow("Disk full");
    expect(shown(manager)).toMatchObject([{ kind: "error", title: "Disk full", closing: false }]);
  });
});

test("any sequence ends with no timer or entry left, and one onClose for each modal", () => {
  const options = fc.record(
    {
      duration: fc.constantFrom(0, 1, 700),
      animationDuration: fc.constantFrom(0, 500),
      position: fc.constantFrom("top-left", "top-right"),
      blocking: fc.boolean(),
      id: fc.constantFrom("a", "b"),
    },
    { requiredKeys: [] },
  );
  const verbs = ["show", "show", "show", "update", "pause", "resume", "close", "wait", "closeAll"];
  const steps = fc.array(fc.tuple(fc.constantFrom(...verbs), fc.nat(900), options), {
    size: "max",
    maxLength: 60,
  });
  const property = fc.property(steps, (sequence) => {
    const manager = watched({ limit: 2 });
    const closings = new Map();
    for (const [verb, number, given] of sequence) {
      const chosen = [...closings.keys()][number % closings.size];
      if (verb === "show") {
        const onClose = () => closings.set(handle, closings.get(handle) + 1);
        const handle = manager.show({ ...given, onClose });
        closings.set(handle, closings.get(handle) ?? 0);
      } else if (verb === "wait") wait(number);
      else if (verb === "closeAll") manager.closeAll();
      else if (verb === "update") chosen?.update(given);
      else chosen?.[verb]();
      expect(manager.getSnapshot().stacks.every((stack) => stack.modals.length <= 2)).toBe(true);
      const ids = shown(manager).flatMap((modal) => modal.id ?? []);
      expect(ids).toEqual([...new Set(ids)]);
    }
    manager.closeAll();
    wait(500);
    expect(vi.getTimerCount()).toBe(0);
    expect(manager.getSnapshot()).toEqual({ stacks: [], dialogs: [] });
    expect([...closings.values()].filter((count) => count !== 1)).toEqual([]);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});
