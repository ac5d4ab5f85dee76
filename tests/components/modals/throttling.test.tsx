// @vitest-environment jsdom
import { act, cleanup, render } from "@testing-library/react";
import { createModalManager, ModalHost } from "knurl";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

/** Mounts a host with five visible modals, and `waiting` more in the queue. */
function queueOf(waiting) {
  const manager = createModalManager({ duration: 0 });
  const view = render(<ModalHost manager={manager} />);
  const add = () => {
    let handle;
    act(() => void (handle = manager.info("Message")));
    return handle;
  };
  const handles = Array.from({ length: 5 + waiting }, add);
  const count = () => document.querySelector(".knurl-modal-waiting")?.textContent;
  return { manager, view, add, handles, count };
}

test("the count of a short queue changes at once", () => {
  const { add, count } = queueOf(8);
  add();
  expect(count()).toBe("9 more");
  add();
  expect(count()).toBe("10 more");
});

test("the count of a long queue catches up every 100 ms, even in a burst that goes on", () => {
  const { manager, add, count } = queueOf(10);
  add();
  act(() => vi.advanceTimersByTime(99));
  add();
  expect([count(), manager.getSnapshot().stacks[0].waiting]).toEqual(["10 more", 12]);
  act(() => vi.advanceTimersByTime(1));
  expect(count()).toBe("12 more");
});

test.each([
  ["an update", ({ handles }) => handles[0].update({ title: "New" })],
  ["another position", ({ manager }) => manager.info({ title: "New", position: "top-left" })],
  ["a dialog", ({ manager }) => manager.info({ title: "New", blocking: true })],
])("a long queue does not hold back %s", (_, change) => {
  const queue = queueOf(20);
  act(() => void change(queue));
  expect([queue.view.getAllByText("New").length, queue.count()]).toEqual([1, "20 more"]);
});

test("a host that unmounts in a burst leaves no timer", () => {
  const { view } = queueOf(20);
  expect(vi.getTimerCount()).toBe(1);
  view.unmount();
  expect(vi.getTimerCount()).toBe(0);
});
