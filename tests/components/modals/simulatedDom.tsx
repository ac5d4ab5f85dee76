import * as Radix from "@radix-ui/react-dialog";
import { act, cleanup, fireEvent, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { ModalHost, modals } from "knurl";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

/** What an app's own tests do with modals, with no polyfill. */
export function describeInSimulatedDom(name) {
  async function ask() {
    let answer;
    await act(async () => void (answer = modals.confirm({ title: "Reset?" })));
    return { answer };
  }

  describe(`an app's tests in ${name}`, () => {
    beforeEach(() => modals.reset());
    afterEach(cleanup);

    test.each([
      ["user-event", () => userEvent.keyboard("{Escape}")],
      ["fireEvent", () => fireEvent.keyDown(document.body, { key: "Escape" })],
    ])("Escape by %s cancels a confirm, and restores the focus", async (_, pressEscape) => {
      render(
        <>
          <button autoFocus>Page</button>
          <ModalHost />
        </>,
      );
      const { answer } = await ask();
      expect(document.activeElement.textContent).toBe("Cancel");
      await pressEscape();
      expect(await answer).toBe(false);
      expect(screen.queryByRole("dialog")).toBeNull();
      expect(document.activeElement.textContent).toBe("Page");
    });

    test("a confirm and a notification are found and clicked over a Radix dialog", async () => {
      const onOpenChange = vi.fn();
      render(
        <>
          <Radix.Root open onOpenChange={onOpenChange}>
            <Radix.Portal>
              <Radix.Content aria-describedby={undefined}>
                <Radix.Title>Settings</Radix.Title>
              </Radix.Content>
            </Radix.Portal>
          </Radix.Root>
          <ModalHost />
        </>,
      );
      const { answer } = await ask();
      await userEvent.click(screen.getByRole("button", { name: "OK" }));
      const { closed } = await act(() => modals.info("Done", { actions: [{ label: "Undo" }] }));
      await userEvent.click(screen.getByRole("button", { name: "Undo" }));
      expect([await answer, await closed, onOpenChange.mock.calls]).toEqual([true, "action", []]);
    });

    test("reset keeps one test's modals out of the next", async () => {
      const { unmount } = render(<ModalHost />);
      await act(() => modals.success("Saved"));
      await ask();
      unmount();
      modals.reset();
      render(<ModalHost />);
      expect(document.body.textContent).toBe("");
    });
  });
}
