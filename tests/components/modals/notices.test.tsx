import { createModalManager } from "knurl";
import { runInNewContext } from "node:vm";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

let manager;
beforeEach(() => {
  vi.useFakeTimers();
  manager = createModalManager();
  manager.subscribe(() => {});
});
afterEach(() => void vi.useRealTimers());

const wait = (time = 0) => vi.advanceTimersByTimeAsync(time);
const shown = () =>
  manager.getSnapshot().stacks.flatMap(({ modals }) => modals.filter((modal) => !modal.closing));
const titles = () => shown().reduce((text, modal) => text + modal.title, "");

describe("a notice", () => {
  const node = <b>Saved</b>;
  test.each([
    ["text", "Saved", "Saved"],
    ["a number", 0, 0],
    ["an element", node, node],
    ["a list of nodes", ["a", node], ["a", node]],
    ["an error", new TypeError("Disk full"), "Disk full"],
    ["an error with no message", new TypeError(), "TypeError"],
    ["another realm's error", runInNewContext("new Error('Far')"), "Far"],
    ["a server's error", { message: "Denied", code: 403 }, "Denied"],
    ["options that hold an error", { title: new Error("Held") }, "Held"],
  ])("may be %s", (_, notice, title) => {
    manager.error(notice, { description: "More" });
    expect(shown()).toMatchObject([{ kind: "error", title, description: "More" }]);
  });

  test("with a bad easing gets a warning, and still shows", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    for (const easing of ["bouncy", "constructor", [2, 0, 0, 1]]) manager.info("a", { easing });
    expect([titles(), warn.mock.calls.length]).toEqual(["aaa", 3]);
    expect(warn.mock.calls[0][0]).toContain("`easing`");
  });
});

describe("an id", () => {
  test.each([
    ["info", { loading: true }, "success"],
    ["info", { progress: "indeterminate" }, "error"],
    ["loading", {}, "info"],
  ])("shown by %s(%o) stays, until %s ends its loading state", async (first, options, second) => {
    manager[first]("a", { id: "x", ...options });
    await wait(60_000);
    manager[second]("b", { id: "x" });
    expect(shown()).toMatchObject([{ kind: second, title: "b", duration: 5000 }]);
    expect(shown()[0].loading || shown()[0].indeterminate).toBeFalsy();
  });

  test("goes on loading with the same kind, or when the new one says so", () => {
    manager.info({ id: "x", loading: true });
    manager.info({ id: "x", title: "Half way" });
    expect(shown()[0].loading).toBe(true);
    manager.warning({ id: "x", loading: true });
    expect(shown()).toMatchObject([{ kind: "warning", loading: true, duration: 0 }]);
  });

  test("is open, whether visible or queued, until it is closed", async () => {
    const notes = [..."abcdef"].map((id) => manager.info(id, { id }));
    expect([..."afz"].map(manager.isOpen)).toEqual([true, true, false]);
    for (const id of "afz") manager.close(id);
    expect([..."abf"].map(manager.isOpen)).toEqual([false, true, false]);
    expect(await notes[0].closed).toBe("api");
  });
});

describe("an error", () => {
  const load = (names) => [...names].map((title) => manager.loading(title, { id: title }));

  test("goes ahead of other kinds that wait, but not of older errors", async () => {
    for (const title of "abcdefg") manager.info(title);
    for (const title of "XY") manager.error(title);
    expect(titles()).toBe("abcde");
    await wait(5500);
    expect(titles()).toBe("XYfg");
  });

  test("takes the place of the newest loader, which then comes back first", async () => {
    load("abcdef");
    manager.error("X");
    manager.error("Y");
    expect([titles(), manager.getSnapshot().stacks[0].waiting]).toEqual(["abcdX", 3]);
    await wait(5500);
    expect(titles()).toBe("abcdY");
    await wait(5500);
    expect(titles()).toBe("abcde");
  });

  test("does the same when a queued loader fails, and keeps one that is in use", () => {
    load("abcdef")[4].pause();
    manager.error("F", { id: "f" });
    expect(titles()).toBe("abceF");
  });

  test("shows when the last one that would have timed out stops doing so", () => {
    load("abcd");
    const timed = manager.info("e");
    manager.error("X");
    timed.update({ duration: 0 });
    expect(titles()).toBe("abcdX");
  });

  test("never puts back another error", () => {
    for (const title of "ABCDEF") manager.error(title, { duration: 0 });
    expect(titles()).toBe("ABCDE");
  });
});

test("a limit of Infinity queues nothing", () => {
  manager.configure({ limit: Infinity });
  for (const title of "abcdefgh") manager.info(title);
  expect(titles()).toBe("abcdefgh");
});

describe("promise", () => {
  const stages = { loading: "Wait", success: (value) => `Got ${value}`, error: (error) => error };

  test("calls a function, and gives its result", async () => {
    expect(await manager.promise(async () => 3, stages)).toBe(3);
    expect(titles()).toBe("Got 3");
  });

  test("a function that throws at once has failed", async () => {
    const work = manager.promise(() => JSON.parse("{"), stages);
    await expect(work).rejects.toThrow(SyntaxError);
    expect(shown()).toMatchObject([{ kind: "error", title: expect.stringContaining("JSON") }]);
  });

  test.each([undefined, null, () => {}, async () => {}])(
    "a stage of %s just closes",
    async (success) => {
      await manager.promise(Promise.resolve(), { loading: "Wait", success });
      await wait();
      expect(shown()).toEqual([]);
    },
  );

  test("with no first stage, only the outcome shows", async () => {
    const work = manager.promise(Promise.resolve(), { success: async () => "Done" });
    expect(shown()).toEqual([]);
    await work.then(() => wait());
    expect(titles()).toBe("Done");
  });
});

test("reset leaves nothing, not even a fade, a timer or the outcome of earlier work", async () => {
  const onClose = vi.fn();
  const note = manager.info("a", { id: "a", onClose });
  manager.info("fading").close();
  manager.confirm({ title: "Sure?" }).then(onClose);
  manager.promise(Promise.resolve(), { loading: "Wait", success: "Done" });
  manager.reset();
  note.update({ title: "back" });
  await wait();
  expect(manager.getSnapshot()).toEqual({ stacks: [], dialogs: [] });
  expect([vi.getTimerCount(), onClose.mock.calls, manager.isOpen("a")]).toEqual([0, [], false]);
});
