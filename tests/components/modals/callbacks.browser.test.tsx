import { act, screen } from "@testing-library/react";
import { Modal, ThemeProvider } from "knurl";
import { beforeEach, expect, test, vi } from "vitest";
import { mouse, pointIn } from "../../support/input.js";
import { box, card, mountHost, settle } from "./support.js";

const error = new Error("Broken callback");
function broken() {
  throw error;
}

let reportError;
beforeEach(() => {
  reportError = vi.spyOn(globalThis, "reportError").mockImplementation(() => {});
});

test("an easing that throws is reported, and every notification still reaches its place", async () => {
  const { show } = mountHost();
  const first = await show("First", { easing: broken });
  await show("Second", { easing: () => NaN });
  expect(reportError).toHaveBeenCalledWith(error);
  expect(box("Second").top).toBe(box("First").bottom + 16);
  act(() => first.close());
  await expect.poll(() => card("First"), { timeout: 10_000 }).toBeUndefined();
  await settle();
  expect(box("Second").top).toBe(24);
});

test("an action that throws is reported, and still closes its modal", async () => {
  const { show } = mountHost();
  const note = await show("Saved", { actions: [{ label: "Undo", onClick: broken }] });
  await mouse.click(pointIn(screen.getByRole("button", { name: "Undo" })));
  expect([await note.closed, reportError.mock.calls]).toEqual(["action", [[error]]]);
});

test("an onOpenChange that throws does not stop closeAll", async () => {
  const { manager, show } = mountHost({}, (host) => (
    <>
      {host}
      <Modal open manager={host.props.manager} title="Declared" onOpenChange={broken} />
    </>
  ));
  const note = await show("Saved");
  act(() => manager.closeAll());
  expect([await note.closed, reportError.mock.calls]).toEqual(["api", [[error]]]);
});

test("messages that throw give way to the built-in ones", async () => {
  const { show } = mountHost({ limit: 1 }, (host) => (
    <ThemeProvider messages={{ announcement: broken, waiting: broken }}>{host}</ThemeProvider>
  ));
  await show("Saved");
  await show("Queued");
  const texts = [".knurl-modal-waiting", "[aria-live=polite]"].map(
    (selector) => document.querySelector(selector).textContent,
  );
  expect(texts).toEqual(["1 more", "info: Saved"]);
  expect(reportError).toHaveBeenCalledWith(error);
});
