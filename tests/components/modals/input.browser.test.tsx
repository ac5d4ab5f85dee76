import { act, screen } from "@testing-library/react";
import { useState } from "react";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, nextFrame, pointIn, touch } from "../../support/input.js";
import { box, card, mountHost, settle } from "./support.js";

const AWAY = { x: 5, y: 690 };
const itemOf = (title) => card(title).parentElement;
const withButton = (host) => (
  <>
    <button>Page</button>
    {host}
  </>
);

beforeEach(() => mouse.move(AWAY));

/**
 * Whether a modal's timer is running. It sets a duration of 1 ms, and sees whether the modal
 * closes.
 */
async function isRunning(handle) {
  const onClose = vi.fn();
  act(() => handle.update({ duration: 1, onClose }));
  await act(() => new Promise((resolve) => setTimeout(resolve, 5)));
  return onClose.mock.calls.length > 0;
}

describe("pausing", () => {
  test("hover pauses, until the pointer leaves", async () => {
    const note = await mountHost().show("a");
    await mouse.move(pointIn(card("a")));
    expect(await isRunning(note)).toBe(false);
    await mouse.move(AWAY);
    expect(await isRunning(note).then(() => note.closed)).toBe("timeout");
  });

  test("focus pauses, until the focused element is removed", async () => {
    function Once() {
      const [isDone, setDone] = useState(false);
      return isDone ? "Done" : <button onClick={() => setDone(true)}>Once</button>;
    }
    const note = await mountHost().show("a", { content: <Once /> });
    screen.getByText("Once").focus();
    expect(await isRunning(note)).toBe(false);
    await userEvent.keyboard("{Enter}");
    expect(await note.closed).toBe("timeout");
  });

  test("a hidden tab pauses", async () => {
    const note = await mountHost().show("a");
    const state = vi.spyOn(document, "visibilityState", "get").mockReturnValue("hidden");
    document.dispatchEvent(new Event("visibilitychange"));
    expect(await isRunning(note)).toBe(false);
    state.mockReturnValue("visible");
    document.dispatchEvent(new Event("visibilitychange"));
    expect(await note.closed).toBe("timeout");
  });

  test("a tap does not leave it paused, but a tap in a field does", async () => {
    const { show } = mountHost();
    const [form, plain] = [await show("a", { content: <input /> }), await show("b")];
    await touch.start(pointIn(screen.getByRole("textbox")));
    await touch.end();
    expect(await isRunning(form)).toBe(false);
    await touch.start(pointIn(card("b")));
    await touch.end();
    expect(await isRunning(plain)).toBe(true);
  });

  test("closing the hovered modal leaves no other paused", async () => {
    const { show } = mountHost();
    const other = await show("a");
    await show("b");
    await mouse.click(pointIn(card("b").querySelector("button")));
    expect(await isRunning(other)).toBe(true);
  });
});

describe("swiping", () => {
  const beside = ({ x, y }, distance) => ({ x: x + distance, y });

  test("a long swipe dismisses, by finger or mouse", async () => {
    const { show } = mountHost();
    const notes = [await show("a"), await show("b", { position: "top-left" })];
    const start = pointIn(card("a"));
    await touch.start(start);
    await touch.move(beside(start, 40));
    await touch.move(beside(start, 100));
    await touch.end();
    await mouse.drag(pointIn(card("b")), beside(pointIn(card("b")), -100));
    expect(await Promise.all(notes.map((note) => note.closed))).toEqual(["swipe", "swipe"]);
  });

  test.each([
    ["top-center", -40],
    ["bottom-right", 40],
  ])("in %s, only a swipe towards the edge dismisses", async (position, towards) => {
    const onClose = vi.fn();
    await mountHost().show("a", { position, onClose });
    const start = pointIn(card("a"));
    for (const distance of [-2 * towards, towards]) {
      expect(onClose).not.toHaveBeenCalled();
      await touch.start(start);
      await touch.move({ ...start, y: start.y + distance / 2 });
      await touch.move({ ...start, y: start.y + distance });
      await touch.end();
    }
    expect(onClose.mock.calls).toEqual([["swipe"]]);
  });

  test("a mouse that is dragged over text selects it", async () => {
    const onClose = vi.fn();
    const description = "E1042: no ground";
    await mountHost().show("a", { kind: "error", description, onClose });
    const line = screen.getByText(description);
    await mouse.drag(pointIn(line, 0.001), pointIn(line, 0.99));
    expect([getSelection().toString(), onClose.mock.calls]).toEqual([description, []]);
  });

  test("a short or cancelled swipe goes back, and time goes on", async () => {
    const note = await mountHost().show("a");
    const [start, { left }] = [pointIn(card("a")), box("a")];
    await mouse.press(start);
    await mouse.move(beside(start, 30));
    expect(box("a").left).toBe(left + 30);
    await mouse.up();
    await mouse.move(AWAY);
    await touch.start(start);
    await touch.move(beside(start, 100));
    await touch.cancel();
    await settle();
    expect(box("a").left).toBe(left);
    expect(await isRunning(note)).toBe(true);
  });

  test("nothing is dismissed from inside a field, or when not closable", async () => {
    const { show } = mountHost();
    const onClose = vi.fn();
    await show("a", { content: <input />, onClose });
    await show("b", { closable: false, onClose });
    for (const start of [pointIn(screen.getByRole("textbox")), pointIn(card("b"))]) {
      await mouse.drag(start, beside(start, -100));
    }
    await userEvent.keyboard("{Escape}");
    expect(onClose).not.toHaveBeenCalled();
    expect(card("b").querySelector("button")).toBeNull();
  });
});

describe("the keyboard", () => {
  test("F8 reaches the stack, and Escape moves the focus to a neighbour, then back", async () => {
    const { show } = mountHost({}, withButton);
    await userEvent.click(screen.getByText("Page"));
    const first = await show("a");
    await show("b");
    await userEvent.keyboard("{Escape}");
    expect(screen.getByText("Page")).toHaveFocus();
    await userEvent.keyboard("{F8}");
    expect(itemOf("a")).toHaveFocus();
    await userEvent.keyboard("{Escape}");
    expect(await first.closed).toBe("escape");
    expect(itemOf("b")).toHaveFocus();
    await userEvent.keyboard("{Tab}{Enter}");
    expect(screen.getByText("Page")).toHaveFocus();
  });

  test("a hotkey needs its modifiers", async () => {
    await mountHost({ hotkey: "Alt+N" }).show("a");
    await userEvent.keyboard("n");
    expect(itemOf("a")).not.toHaveFocus();
    await userEvent.keyboard("{Alt>}n{/Alt}");
    expect(itemOf("a")).toHaveFocus();
  });

  test("a control in the modal can take Escape first", async () => {
    const onClose = vi.fn();
    const content = <input onKeyDown={(event) => event.preventDefault()} />;
    await mountHost().show("a", { content, onClose });
    await userEvent.type(screen.getByRole("textbox"), "{Escape}");
    expect(onClose).not.toHaveBeenCalled();
  });
});

test("text goes to live regions that were already there, errors assertively", async () => {
  const { show } = mountHost();
  const [polite, assertive] = document.querySelectorAll("[aria-live]");
  const note = await show("Saved", { description: <b>3 files</b>, progress: 1 });
  await show("Failed", { kind: "error" });
  expect([polite.ariaLive, polite.textContent]).toEqual(["polite", "info: Saved. 3 files"]);
  expect([assertive.ariaLive, assertive.textContent]).toEqual(["assertive", "error: Failed"]);
  const line = polite.firstChild;
  act(() => note.update({ progress: 2 }));
  await nextFrame();
  expect(polite.firstChild).toBe(line);
});
