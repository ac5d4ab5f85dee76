import MuiModal from "@mui/material/Modal";
import { act, render, screen } from "@testing-library/react";
import { createModalManager, Dial, Modal, ModalHost, Slider, SpinBox } from "knurl";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, pointIn, touch } from "../../support/input.js";
import { LIBRARIES } from "./libraries.js";
import { card, settle } from "./support.js";

const HIDDEN = "[aria-hidden=true], [inert]";
const button = (name) => screen.getByRole("button", { name });
const below = ({ x, y }, distance) => ({ x, y: y + distance });

async function tap(element) {
  await touch.start(pointIn(element));
  await touch.end();
}

describe.each(Object.entries(LIBRARIES))("beside %s", (_, Dialog) => {
  /** The dialog stays open when it asks to close, so that a test can count its requests. */
  function mountApp() {
    const manager = createModalManager({ duration: 0 });
    const onClose = vi.fn();
    const app = (open, content) => (
      <>
        <button>Page</button>
        <Dialog open={open} onClose={onClose}>
          <div>
            <button>Inside</button>
            {content?.(manager)}
          </div>
        </Dialog>
        <ModalHost manager={manager} />
      </>
    );
    const { rerender } = render(app(false));
    async function setOpen(open, content) {
      rerender(app(open, content));
      await settle();
      if (!open) return;
      (await screen.findByText("Inside")).focus();
      await settle();
    }
    async function show(options) {
      const handle = await act(() => manager.info(options));
      await settle();
      return handle;
    }
    return { manager, onClose, setOpen, show };
  }

  test("1: a notification's action takes a click and a tap, and the dialog stays", async () => {
    const { onClose, setOpen, show } = mountApp();
    const onClick = vi.fn();
    const actions = [{ label: "Undo", onClick, keepOpen: true }];
    await show({ title: "Early", actions });
    await setOpen(true);
    await mouse.click(pointIn(button("Undo")));
    await tap(button("Undo"));
    await expect.poll(() => onClick).toHaveBeenCalledTimes(2);
    expect(onClose).not.toHaveBeenCalled();

    await setOpen(false);
    await expect.poll(() => card("Early")?.closest("dialog, [role=dialog]")).toBeNull();
    await settle();
    await mouse.click(pointIn(button("Undo")));
    expect(onClick).toHaveBeenCalledTimes(3);
  });

  test("2: it is announced, F8 reaches it, and Escape closes it alone", async () => {
    const { onClose, setOpen, show } = mountApp();
    await setOpen(true);
    const note = await show({ title: "Saved" });
    const live = screen.getByText("info: Saved");
    expect([live.closest(HIDDEN), card("Saved").closest(HIDDEN)]).toEqual([null, null]);
    await userEvent.keyboard("{F8}");
    await settle();
    expect(screen.getByRole("group", { name: "Saved" })).toHaveFocus();
    await userEvent.keyboard("{Tab}");
    expect(button("Close")).toHaveFocus();
    await userEvent.keyboard("{Escape}");
    expect(await note.closed).toBe("escape");
    expect(onClose).not.toHaveBeenCalled();
    expect(button("Inside")).toHaveFocus();
  });

  test("3: a confirm takes clicks and Escape, and the dialog stays", async () => {
    const { manager, onClose, setOpen } = mountApp();
    await setOpen(true);
    for (const [answer, expected] of [
      [() => mouse.click(pointIn(button("OK"))), true],
      [() => userEvent.keyboard("{Escape}"), false],
    ]) {
      let question;
      act(() => void (question = manager.confirm({ title: "Reset?", animationDuration: 0 })));
      await settle();
      expect(screen.getByRole("dialog", { name: "Reset?" }).closest(HIDDEN)).toBeNull();
      expect(button("Cancel")).toHaveFocus();
      await answer();
      expect(await question).toBe(expected);
      await settle();
      expect(button("Inside")).toHaveFocus();
    }
    expect(onClose).not.toHaveBeenCalled();
  });

  test("3: Tab moves through a confirm, its content gets focus events, and OK fades out", async () => {
    const { manager, onClose, setOpen } = mountApp();
    await setOpen(true);
    const onFocus = vi.fn();
    let question;
    act(
      () =>
        void (question = manager.confirm({
          title: "Reset?",
          content: <input onFocus={onFocus} />,
        })),
    );
    await settle();
    onFocus.mockClear();
    await userEvent.keyboard("{Tab}");
    expect(button("Cancel")).toHaveFocus();
    await userEvent.keyboard("{Tab}");
    expect(button("OK")).toHaveFocus();
    await userEvent.keyboard("{Shift>}{Tab}{Tab}{/Shift}");
    expect(onFocus).toHaveBeenCalledOnce();
    await mouse.click(pointIn(button("OK")));
    await settle();
    expect([await question, onClose.mock.calls]).toEqual([true, []]);
  });

  test("3: a Modal written inside the dialog offers Escape to its content, then takes it", async () => {
    const { onClose, setOpen } = mountApp();
    const onOpenChange = vi.fn();
    const clear = (event) => {
      if (event.key !== "Escape" || !event.target.value || event.defaultPrevented) return;
      event.preventDefault();
      event.target.value = "";
    };
    await setOpen(true);
    await setOpen(true, (manager) => (
      <Modal open blocking title="Rename" {...{ manager, onOpenChange }}>
        <input defaultValue="text" onKeyDown={clear} />
      </Modal>
    ));
    await mouse.click(pointIn(screen.getByRole("textbox")));
    await userEvent.keyboard("{Escape}");
    expect([screen.getByRole("textbox").value, onOpenChange.mock.calls]).toEqual(["", []]);
    await userEvent.keyboard("{Escape}");
    expect(onOpenChange.mock.calls).toEqual([[false, { reason: "escape" }]]);
    expect(onClose).not.toHaveBeenCalled();
  });

  test("4: one Escape undoes one thing: typing, a drag, and only then the dialog", async () => {
    const { onClose, setOpen } = mountApp();
    await setOpen(true, () => (
      <>
        <SpinBox aria-label="Count" defaultValue={5} />
        <Slider aria-label="Gain" defaultValue={10} style={{ width: 300 }} />
      </>
    ));
    const [field, thumb] = [screen.getByRole("spinbutton"), screen.getByRole("slider")];
    field.focus();
    await userEvent.keyboard("7{Escape}");
    expect([field.value, onClose.mock.calls.length]).toEqual(["5", 0]);

    await mouse.press(pointIn(thumb.closest(".knurl-slider"), 0.8));
    expect(thumb.ariaValueNow).not.toBe("10");
    await userEvent.keyboard("{Escape}");
    await mouse.up();
    expect([thumb.ariaValueNow, onClose.mock.calls.length]).toEqual(["10", 0]);

    await userEvent.keyboard("{Escape}");
    expect(onClose).toHaveBeenCalled();
  });

  test("5: dragging a Dial or a vertical Slider downwards leaves it where it is", async () => {
    const { onClose, setOpen } = mountApp();
    await setOpen(true, () => (
      <div style={{ display: "flex" }}>
        <Dial aria-label="Pan" defaultValue={90} />
        <Slider aria-label="Level" orientation="vertical" defaultValue={90} />
      </div>
    ));
    // vaul ignores a drag in its first half second.
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 1000, shouldAdvanceTime: true });
    const { top } = button("Inside").getBoundingClientRect();
    const hands = [
      [".knurl-dial", mouse.press, mouse.move, mouse.up],
      [".knurl-slider", touch.start, touch.move, touch.end],
    ];
    for (const [widget, press, move, release] of hands) {
      const start = pointIn(document.querySelector(widget), 0.6, 0.2);
      await press(start);
      for (const distance of [30, 70]) await move(below(start, distance));
      expect(button("Inside").getBoundingClientRect().top).toBe(top);
      await release();
    }
    expect(screen.getAllByRole("slider").map((one) => one.ariaValueNow)).not.toContain("90");
    expect(onClose).not.toHaveBeenCalled();
  });
});

test("a dialog that spaces its last child differently does not move when the host is mounted in it", async () => {
  const manager = createModalManager();
  const { Radix } = LIBRARIES;
  const app = (host) => (
    <>
      <style>{"[role=dialog] > :not(:last-child) { margin-bottom: 16px }"}</style>
      <Radix open onClose={() => {}}>
        <div data-testid="last">
          <button>Inside</button>
        </div>
      </Radix>
      {host}
    </>
  );
  render(app(null)).rerender(app(<ModalHost manager={manager} />));
  await settle();
  expect(screen.getByRole("dialog").querySelector(".knurl-modal-host")).not.toBeNull();
  expect(getComputedStyle(screen.getByTestId("last")).marginBottom).toBe("0px");
});

test("a confirm outlives the dialog that asked it", async () => {
  const manager = createModalManager();
  const app = (open) => (
    <>
      <LIBRARIES.MUI open={open}>Settings</LIBRARIES.MUI>
      <ModalHost manager={manager} />
    </>
  );
  const { rerender } = render(app(true));
  const question = manager.confirm({ title: "Reset?" });
  await settle();
  rerender(app(false));
  await expect.poll(() => screen.queryByText("Settings")).toBeNull();
  await mouse.click(pointIn(button("OK")));
  expect(await question).toBe(true);
});

test.each([
  ["hidden", (dialog) => (dialog.hidden = true)],
  ["hidden by CSS", (dialog) => (dialog.style.display = "none")],
  ["removed", (dialog) => dialog.remove()],
])("a notification leaves a dialog of no known library that is %s", async (_, close) => {
  const manager = createModalManager({ duration: 0 });
  const { container } = render(<ModalHost manager={manager} />);
  const dialog = container.appendChild(document.createElement("div"));
  Object.assign(dialog, { role: "alertdialog", ariaModal: "true" });
  act(() => void manager.info("a"));
  await settle();
  expect(dialog.contains(card("a"))).toBe(true);
  close(dialog);
  await expect.poll(() => card("a")?.checkVisibility()).toBe(true);
});

test("a dialog that is not modal, such as a cookie banner, is left alone", async () => {
  const manager = createModalManager({ duration: 0 });
  render(
    <>
      <div role="dialog" aria-label="Cookies">
        <button autoFocus>Agree</button>
      </div>
      <ModalHost manager={manager} />
    </>,
  );
  act(() => void manager.info("a"));
  await settle();
  expect(card("a").closest("[role=dialog]")).toBeNull();
});

test.each([
  ["Headless UI", "outside"],
  ["MUI", "inside"],
  ["<dialog>", "inside"],
])(
  "a confirm leaves alone a %s dialog that is open from the start, with the host %s",
  async (name, where) => {
    const [manager, onClose, Dialog] = [createModalManager(), vi.fn(), LIBRARIES[name]];
    const host = <ModalHost manager={manager} />;
    render(
      <>
        {where === "outside" && host}
        <Dialog open onClose={onClose}>
          <button>Inside</button>
          {where === "inside" && host}
        </Dialog>
      </>,
    );
    await settle();
    const question = manager.confirm({ title: "Reset?", position: "top-left" });
    await settle();
    await mouse.click(pointIn(button("OK")));
    await settle();
    expect([await question, onClose.mock.calls]).toEqual([true, []]);
  },
);

test("a notification is announced and reached beside a modal that has no role", async () => {
  const manager = createModalManager({ duration: 0 });
  render(
    <>
      <MuiModal open>
        <div tabIndex={-1}>Plain</div>
      </MuiModal>
      <ModalHost manager={manager} />
    </>,
  );
  act(() => void manager.info("a"));
  await settle();
  await userEvent.keyboard("{F8}");
  expect(screen.getByRole("group", { name: "a" })).toHaveFocus();
  expect(screen.getByText("info: a").closest(HIDDEN)).toBeNull();
});
