import { act, render, screen } from "@testing-library/react";
import { createModalManager, Modal, ModalHost, SpinBox, ThemeProvider } from "knurl";
import { createContext, useContext, useState } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, pointIn } from "../../support/input.js";
import { box, card, mountHost, settle } from "./support.js";

function openDialog() {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  dialog.style.cssText = "width: 100%; height: 90%; transform: scale(0.9); overflow: hidden";
  dialog.append(document.createElement("button"));
  dialog.showModal();
  onTestFinished(() => dialog.remove());
  return dialog;
}

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>Count {count}</button>;
}

async function expectClickToCount(count) {
  await settle();
  await mouse.click(pointIn(screen.getByText(/Count/, { selector: "button" })));
  expect(screen.getByText(`Count ${count}`)).toBeVisible();
  expect(box("a")).toMatchObject({ top: 24, right: 976 });
}

function Broken() {
  throw new Error("broken");
}

describe("over a native dialog", () => {
  test("a modal is clickable when the dialog opened before the host mounted", async () => {
    openDialog();
    await mountHost().show("a", { content: <Counter /> });
    await expectClickToCount(1);
  });

  test("it keeps its state and theme as dialogs open, reopen, close and are removed", async () => {
    const { show } = mountHost({}, (host) => <ThemeProvider mode="dark">{host}</ThemeProvider>);
    await show("a", { content: <Counter /> });
    const lower = openDialog();
    await expectClickToCount(1);
    expect(getComputedStyle(card("a")).color).toBe("rgb(233, 235, 239)");
    const upper = openDialog();
    await expectClickToCount(2);
    upper.close();
    upper.showModal();
    await expectClickToCount(3);
    upper.close();
    await expectClickToCount(4);
    lower.remove();
    await expectClickToCount(5);
  });

  test("Escape closes the focused modal and not the dialog", async () => {
    const note = await mountHost().show("a");
    const dialog = openDialog();
    await userEvent.keyboard("{F8}{Escape}");
    expect([await note.closed, dialog.open]).toEqual(["escape", true]);
    expect(dialog.firstChild).toHaveFocus();
  });

  test("a host that unmounts leaves nothing in the dialog", async () => {
    const dialog = openDialog();
    const { show, unmount } = mountHost();
    await show("a");
    unmount();
    expect(dialog.children).toHaveLength(1);
  });
});

describe("blocking", () => {
  test.each([
    ["{Tab}{Enter}", true],
    ["{Enter}", false],
    ["{Escape}", false],
  ])("confirm answers %s with %s, and restores the focus", async (keys, expected) => {
    const { manager } = mountHost({}, (host) => (
      <div>
        <button>Page</button>
        {host}
      </div>
    ));
    await userEvent.click(screen.getByText("Page"));
    const answer = manager.confirm({ title: "Reset?" });
    await settle();
    expect(screen.getByRole("dialog", { name: "Reset?" }).matches(":modal")).toBe(true);
    await userEvent.keyboard(keys);
    expect(await answer).toBe(expected);
    expect(screen.getByText("Page")).toHaveFocus();
  });

  test("notifications are usable above it", async () => {
    const { show } = mountHost();
    await show("a", { content: <Counter /> });
    const dialog = await show("Wait", { blocking: true, animationDuration: 0 });
    await expectClickToCount(1);
    act(() => dialog.close());
    await expectClickToCount(2);
  });

  test("one Escape undoes the typing in it, and the next closes it", async () => {
    const onClose = vi.fn();
    const content = <SpinBox aria-label="Count" defaultValue={5} />;
    await mountHost().show("a", { blocking: true, content, onClose });
    await userEvent.keyboard("7{Escape}");
    expect([screen.getByRole("spinbutton").value, onClose.mock.calls]).toEqual(["5", []]);
    await userEvent.keyboard("{Escape}");
    expect(onClose.mock.calls).toEqual([["escape"]]);
  });

  test("one that is not closable outlasts Escape, and the browser's own closing", async () => {
    await mountHost().show("Wait", { blocking: true, closable: false });
    await userEvent.keyboard("{Escape}{Escape}");
    const dialog = screen.getByRole("dialog");
    dialog.close();
    await expect.poll(() => dialog.matches(":modal")).toBe(true);
  });
});

describe("Modal", () => {
  const Name = createContext("none");
  const Field = () => <input defaultValue={useContext(Name)} />;

  test("children keep their context, and it closes only when its parent agrees", async () => {
    const manager = createModalManager();
    const onOpenChange = vi.fn();
    const app = (open) => (
      <>
        <ModalHost manager={manager} />
        <Name.Provider value="Ada">
          <Modal manager={manager} blocking title="Sign in" {...{ open, onOpenChange }}>
            <Field />
          </Modal>
        </Name.Provider>
      </>
    );
    const { rerender } = render(app(true));
    await settle();
    expect(screen.getByDisplayValue("Ada")).toHaveFocus();
    await userEvent.keyboard("{Escape}");
    expect(onOpenChange.mock.calls).toEqual([[false, { reason: "escape" }]]);
    expect(screen.getByRole("dialog", { name: "Sign in" }).open).toBe(true);
    rerender(app(false));
    expect(screen.queryByRole("dialog")).toBeNull();
    rerender(app(true));
    await settle();
    expect(screen.getByDisplayValue("Ada")).toHaveFocus();
  });

  test("it is announced, and children that throw close it alone", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const { manager } = mountHost();
    const onOpenChange = vi.fn();
    const modal = (children) => (
      <Modal open title="Hello" {...{ manager, onOpenChange, children }} />
    );
    const { rerender } = render(modal(null));
    await settle();
    expect(document.querySelector("[aria-live=polite]").textContent).toBe("notice: Hello");
    rerender(modal(<Broken />));
    expect(onOpenChange.mock.calls).toEqual([[false, { reason: "error" }]]);
  });
});

test.each([<Broken />, Broken])(
  "content that throws takes down only its modal",
  async (content) => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const { show } = mountHost();
    await show("a");
    const broken = await show("b", { content });
    expect(await broken.closed).toBe("error");
    expect(card("a")).toBeVisible();
  },
);

test("icons may be image URLs or nodes, and custom has none", async () => {
  const { show } = mountHost();
  const url = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E";
  await show("a", { icon: url, closeIcon: <i>x</i> });
  await show("b", { kind: "custom" });
  expect(card("a").querySelector(".knurl-modal-icon img").getAttribute("src")).toBe(url);
  expect(card("a").querySelector("button").innerHTML).toBe("<i>x</i>");
  expect(card("b").querySelector(".knurl-modal-icon")).toBeNull();
});
