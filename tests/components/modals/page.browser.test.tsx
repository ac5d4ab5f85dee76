// Tests of how a modal affects the page around it.
import { act, screen } from "@testing-library/react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, pointIn } from "../../support/input.js";
import { card, mountHost, settle } from "./support.js";

const beside = (element) => (host) => (
  <>
    {element}
    {host}
  </>
);

async function expectClickable(show) {
  const note = await show("a", { actions: [{ label: "Undo" }] });
  await mouse.click(pointIn(screen.getByText("Undo")));
  expect(await note.closed).toBe("action");
}

describe("a notification can be clicked", () => {
  test.each(["manual", "auto"])("over a popover (%s) that opened before it", async (popover) => {
    const style = { width: "100%", height: "100%" };
    const { show } = mountHost({}, beside(<div id="cover" popover={popover} style={style} />));
    document.getElementById("cover").showPopover();
    await expectClickable(show);
  });

  test("over a fullscreen element, and after it", async () => {
    const enter = (event) => event.currentTarget.parentElement.requestFullscreen();
    const panel = (
      <div>
        <button onClick={enter}>Enter</button>
      </div>
    );
    const { show } = mountHost({}, beside(panel));
    onTestFinished(() => document.fullscreenElement && document.exitFullscreen());
    await userEvent.click(screen.getByText("Enter"));
    await expect.poll(() => document.fullscreenElement).not.toBeNull();
    const note = await show("b", { actions: [{ label: "Stop" }] });
    await userEvent.click(screen.getByText("Stop"));
    expect(await note.closed).toBe("action");
    await document.exitFullscreen();
    await expect.poll(() => screen.getByText("Enter").nextElementSibling).toBeNull();
  });
});

test("a new card does not restart the animations in the visible cards", async () => {
  const { show } = mountHost();
  await show("a", { loading: true });
  const [turning] = card("a").getAnimations({ subtree: true });
  await show("b");
  expect(card("a").getAnimations({ subtree: true })[0]).toBe(turning);
});

test("an app's own data-modal attribute does not disable Escape", async () => {
  const content = <input data-modal="rename" />;
  const note = await mountHost().show("a", { content });
  await userEvent.type(screen.getByRole("textbox"), "{Escape}");
  expect(await note.closed).toBe("escape");
});

test.each([{}, { blocking: true }])(
  "closing the last one (%o) never leaves the focus in it",
  async (options) => {
    const { show } = mountHost();
    await show("a", options);
    await userEvent.keyboard("{F8}");
    expect(document.activeElement.closest("[data-modal]")).not.toBeNull();
    await userEvent.keyboard("{Escape}");
    expect(document.activeElement).toBe(document.body);
  },
);

test("the page does not scroll under a blocking modal, and does again after the last", async () => {
  onTestFinished(() => scrollTo(0, 0));
  const { show } = mountHost({}, beside(<div style={{ height: 3000 }} />));
  scrollTo(0, 100);
  const dialogs = [await show("a", { blocking: true }), await show("b", { blocking: true })];
  await mouse.move({ x: 20, y: 300 });
  for (const dialog of dialogs) {
    await mouse.wheel(300);
    await settle();
    expect(scrollY).toBe(100);
    act(() => dialog.close());
  }
  await settle();
  await mouse.wheel(300);
  await expect.poll(() => scrollY).toBeGreaterThan(100);
});

test.each([{}, { blocking: true }, { animationDuration: 0 }])(
  "the second click of a double click on an action (%o) does not reach the page",
  async (options) => {
    const [onPage, onClick] = [vi.fn(), vi.fn()];
    const style = { position: "fixed", inset: 0 };
    const page = <div style={style} onMouseDown={onPage} onClick={onPage} onDoubleClick={onPage} />;
    const { show } = mountHost({}, beside(page));
    await show("a", { ...options, actions: [{ label: "Undo", onClick }] });
    await mouse.click(pointIn(screen.getByText("Undo")));
    await mouse.down({ clickCount: 2 });
    await mouse.up({ clickCount: 2 });
    expect([onClick.mock.calls.length, onPage.mock.calls.length]).toEqual([1, 0]);
    await mouse.click({ x: 20, y: 600 });
    expect(onPage).toHaveBeenCalledTimes(2);
  },
);
