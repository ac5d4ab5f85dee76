import { act, render, screen } from "@testing-library/react";
import { createModalManager, Modal, ModalHost } from "knurl";
import { Activity, lazy, StrictMode, Suspense, useState } from "react";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse } from "../../support/input.js";
import { card, mountHost, settle } from "./support.js";

// A pointer that another test left over a modal would pause it.
beforeEach(() => mouse.move({ x: 5, y: 690 }));

function createLazy() {
  let resolve;
  const module = new Promise((done) => (resolve = done));
  const arrive = () => act(async () => resolve({ default: () => <b>Arrived</b> }));
  return { Lazy: lazy(() => module), arrive };
}

const inSuspense = (children) => (
  <Suspense fallback="Waiting">
    <p>App</p>
    {children}
  </Suspense>
);

describe("a modal suspends alone", () => {
  test.each(["content", "title"])("with a lazy %s, and its timer pauses", async (option) => {
    const { Lazy, arrive } = createLazy();
    const { show } = mountHost({}, inSuspense);
    const onClose = vi.fn();
    const note = await show("a", { [option]: <Lazy />, onClose });
    act(() => note.update({ duration: 1 }));
    await show("b");
    expect(screen.getByText("App")).toBeVisible();
    expect(card("b")).toBeVisible();
    expect(onClose).not.toHaveBeenCalled();
    act(() => note.update({ duration: 0 }));
    await arrive();
    await expect.element(await screen.findByText("Arrived")).toBeVisible();
    act(() => note.update({ duration: 1 }));
    expect(await note.closed).toBe("timeout");
  });

  test("a lazy title is announced when it comes", async () => {
    const { Lazy, arrive } = createLazy();
    await mountHost().show(<Lazy />);
    await arrive();
    expect(await screen.findByText("info: Arrived")).toBeInTheDocument();
  });

  test("with a lazy child of Modal", async () => {
    const { Lazy, arrive } = createLazy();
    const manager = createModalManager();
    render(
      inSuspense(
        <>
          <Modal manager={manager} open blocking title="a">
            <Lazy />
          </Modal>
          <ModalHost manager={manager} />
        </>,
      ),
    );
    await settle();
    expect(screen.getByText("App")).toBeVisible();
    expect(card("a")).toBeVisible();
    await arrive();
    await expect.element(await screen.findByText("Arrived")).toBeVisible();
  });
});

const { Lazy: Never } = createLazy();
const HIDERS = {
  Suspense: ({ hidden, children }) => (
    <Suspense>
      {children}
      {hidden && <Never />}
    </Suspense>
  ),
  Activity: ({ hidden, children }) => (
    <Activity mode={hidden ? "hidden" : "visible"}>{children}</Activity>
  ),
};

function Form() {
  const [text, setText] = useState("");
  return <input value={text} onChange={(event) => setText(event.target.value)} />;
}

describe.each(Object.entries(HIDERS))("hidden by %s", (_, Hider) => {
  test.each(["modal", "host", "both"])("(the %s), a Modal keeps its state", async (which) => {
    const manager = createModalManager();
    const onOpenChange = vi.fn();
    const modal = (
      <Modal open blocking title="a" {...{ manager, onOpenChange }}>
        <Form />
      </Modal>
    );
    const host = <ModalHost manager={manager} />;
    const app = (hidden) => (
      <StrictMode>
        <Hider hidden={hidden}>
          {which !== "host" && modal}
          {which !== "modal" && host}
        </Hider>
        {which === "host" && modal}
        {which === "modal" && host}
      </StrictMode>
    );
    const { rerender } = render(app(false));
    await settle();
    await userEvent.keyboard("typed");
    rerender(app(true));
    await settle();
    expect(document.querySelector(":modal")).toBeNull();
    rerender(app(false));
    await settle();
    expect(screen.getByDisplayValue("typed")).toBeVisible();
    expect(screen.getByRole("dialog", { name: "a" }).matches(":modal")).toBe(true);
    expect(onOpenChange).not.toHaveBeenCalled();
  });

  test("a host frees the page, and comes back with its question and its notifications", async () => {
    const manager = createModalManager({ duration: 0 });
    const app = (hidden) => (
      <Hider hidden={hidden}>
        <ModalHost manager={manager} />
      </Hider>
    );
    const { rerender } = render(app(false));
    const note = await act(() => manager.info({ title: "a", content: <Form /> }));
    await userEvent.type(screen.getByRole("textbox"), "typed");
    const question = manager.confirm({ title: "Reset?" });
    await settle();
    rerender(app(true));
    act(() => note.update({ duration: 1 }));
    await settle();
    await userEvent.keyboard("{Escape}");
    expect(document.querySelector(":modal")).toBeNull();
    expect(getComputedStyle(document.body).overflow).toBe("visible");
    act(() => note.update({ duration: 0 }));
    rerender(app(false));
    await settle();
    expect(screen.getByDisplayValue("typed")).toBeVisible();
    await userEvent.keyboard("{Tab}{Enter}");
    expect(await question).toBe(true);
  });
});

test("a confirm can still be answered when CSS hides its host", async () => {
  const { manager, container } = mountHost();
  const question = manager.confirm({ title: "Reset?" });
  await settle();
  container.style.display = "none";
  await expect.poll(() => card("Reset?").checkVisibility()).toBe(true);
  await userEvent.click(screen.getByText("OK"));
  expect(await question).toBe(true);
});

test("a Modal keeps its state while it returns to the queue for an error, and starts afresh when reopened", async () => {
  const { manager, show } = mountHost({ limit: 1 });
  const modal = (open) => (
    <Modal manager={manager} open={open} title="a" animationDuration={0}>
      <Form />
    </Modal>
  );
  const { rerender } = render(modal(true));
  await userEvent.type(screen.getByRole("textbox"), "typed");
  const error = await show("b", { kind: "error", animationDuration: 0 });
  expect(card("a")).toBeUndefined();
  act(() => error.close());
  expect(screen.getByRole("textbox")).toHaveValue("typed");
  rerender(modal(false));
  rerender(modal(true));
  expect(screen.getByRole("textbox")).toHaveValue("");
});
