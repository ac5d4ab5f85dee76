import * as Dialog from "@radix-ui/react-dialog";
import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  createModalManager,
  Modal,
  ModalHost,
  modals,
  useModalManager,
  type ModalHostParts,
} from "knurl";
import { useState } from "react";

const POSITIONS = ["top", "center", "bottom"].flatMap((row) =>
  ["left", "center", "right"].map((column) => `${row}-${column}`),
);

const NOTICES = [
  { kind: "info", title: "New firmware is ready", description: "It installs at the next start." },
  { kind: "success", title: "Preset saved", description: "Stored in the first free slot." },
  { kind: "warning", title: "Output is clipping", description: "Lower the gain." },
  { kind: "error", title: "Probe not found", description: "Check the cable on channel B." },
  { kind: "custom", title: "Plain card", description: "No icon and no tint." },
] as const;

export default {
  id: "components-modals",
  title: "Components/Modals (toast, notification)",
  component: ModalHost,
  // The cards show at the bottom, where they cannot cover the buttons on a phone.
  args: { position: "bottom-right" },
  argTypes: {
    position: { control: "select", options: POSITIONS },
    easing: { control: "select", options: ["linear", "ease-in-out", "circOut", "backOut"] },
    offset: { control: "number" },
  },
  parameters: { frameHeight: 340 },
  // Every story uses the default manager, so one story's cards would stay on in the next.
  beforeEach: () => () => modals.reset(),
  render: (args) => (
    <div className="row" style={{ gap: 8 }}>
      {NOTICES.map((notice) => (
        <button key={notice.kind} className="button" onClick={() => modals.show(notice)}>
          {notice.kind}
        </button>
      ))}
      <ModalHost {...args} />
    </div>
  ),
} satisfies Meta<typeof ModalHost>;

type Story = StoryObj<typeof ModalHost>;

/** F8 moves the focus to the notifications, and Escape closes the focused one. */
export const Kinds: Story = {};

/** The newest is in front. Hover, F8 or a tap spreads the rest. On a phone this is the default. */
export const Stacked: Story = { args: { stacked: true } };

const terse: ModalHostParts = {
  card: (_, { kind, title, titleProps, handle }) => (
    <div
      className="panel row"
      style={{ flexWrap: "nowrap", justifyContent: "space-between", padding: "8px 16px" }}
    >
      <code {...titleProps}>
        [{kind}] {title}
      </code>
      <button className="button" onClick={() => handle.close("close-button")}>
        Dismiss
      </button>
    </div>
  ),
};

/** The `card` part draws an app's own card, which keeps the host's layout, motion and keys. */
export const OwnCard: Story = {
  args: { parts: terse, newestFirst: true, gap: 8, position: "bottom-center" },
};

/** With `contained`, the positions are those of the host's parent. */
export const Positions: Story = {
  args: { contained: true },
  parameters: { frameHeight: 560 },
  render: (args) => (
    <div style={{ display: "grid", gridTemplateColumns: "repeat(3, minmax(0, 1fr))", gap: 8 }}>
      {POSITIONS.map((position) => (
        <button
          key={position}
          className="button"
          onClick={() => modals.info({ title: position, position })}
        >
          {position}
        </button>
      ))}
      <div className="panel" style={{ gridColumn: "1 / -1", height: 360 }}>
        <ModalHost {...args} />
      </div>
    </div>
  ),
};

/** `<Modal>` is the declarative form. Its children keep their React context. */
export const LoginForm: Story = {
  name: "Modal with a form",
  parameters: { frameHeight: 400 },
  render: function Render(args) {
    const [open, setOpen] = useState(false);
    return (
      <>
        <button className="button" onClick={() => setOpen(true)}>
          Sign in
        </button>
        <Modal open={open} onOpenChange={setOpen} blocking title="Sign in">
          <form
            className="stack"
            style={{ gap: 12 }}
            onSubmit={(event) => {
              event.preventDefault();
              setOpen(false);
              modals.success(`Welcome, ${new FormData(event.currentTarget).get("user")}`);
            }}
          >
            <label className="stack" style={{ gap: 4 }}>
              <span className="caption">User name</span>
              <input className="field" name="user" autoComplete="username" required />
            </label>
            <label className="stack" style={{ gap: 4 }}>
              <span className="caption">Password</span>
              <input className="field" type="password" autoComplete="current-password" required />
            </label>
            <button className="button primary" style={{ justifySelf: "start" }}>
              Continue
            </button>
          </form>
        </Modal>
        <ModalHost {...args} />
      </>
    );
  },
};

function sweep() {
  let progress = 0;
  const note = modals.info({ title: "Sweeping", progress, actions: [{ role: "cancel" }] });
  const timer = setInterval(() => {
    note.update({ progress: ++progress });
    if (progress < 100) return;
    clearInterval(timer);
    note.update({ kind: "success", title: "Sweep complete", actions: [] });
  }, 40);
  note.closed.then(() => clearInterval(timer));
}

export const Progress: Story = {
  render: (args) => (
    <>
      <button className="button" onClick={sweep}>
        Start a sweep
      </button>
      <ModalHost {...args} />
    </>
  ),
};

async function calibrate(hasProbe: boolean) {
  await new Promise((resolve) => setTimeout(resolve, 1500));
  if (!hasProbe) throw new Error("No probe is connected.");
}

function follow(work: Promise<void>) {
  modals
    .promise(work, {
      loading: "Calibrating",
      success: "Calibrated",
      error: (error) => ({ title: "Calibration failed", description: (error as Error).message }),
    })
    // The call rejects as the work does, and the card has already told the user.
    .catch(() => {});
}

/** One card follows a promise to its success or its failure. */
export const Promises: Story = {
  render: (args) => (
    <div className="row" style={{ gap: 8 }}>
      <button className="button" onClick={() => follow(calibrate(true))}>
        Calibrate
      </button>
      <button className="button" onClick={() => follow(calibrate(false))}>
        Calibrate with no probe
      </button>
      <ModalHost {...args} />
    </div>
  ),
};

const RESET_QUESTION = {
  kind: "warning",
  title: "Reset all channels?",
  description: "Their settings go back to the defaults.",
  confirmLabel: "Reset",
} as const;

export const Confirm: Story = {
  render: function Render(args) {
    const [isReset, setReset] = useState(false);
    async function reset() {
      if (!(await modals.confirm(RESET_QUESTION))) return;
      setReset(true);
      const undo = { label: "Undo", onClick: () => setReset(false) };
      modals.success("Channels reset", { actions: [undo] });
    }
    return (
      <div className="row">
        <button className="button" onClick={reset}>
          Reset
        </button>
        <span role="status">Channels: {isReset ? "default settings" : "your settings"}</span>
        <ModalHost {...args} />
      </div>
    );
  },
};

/** Over a Radix dialog, a question and a notification take clicks and Escape, and the dialog stays. */
export const BesideAnotherLibrary: Story = {
  render: function Render(args) {
    async function reset() {
      if (await modals.confirm(RESET_QUESTION)) modals.success("Channels reset");
    }
    return (
      <>
        <Dialog.Root>
          <Dialog.Trigger className="button">Settings</Dialog.Trigger>
          <Dialog.Overlay style={{ position: "fixed", inset: 0, background: "#0b122080" }} />
          <Dialog.Content
            className="panel stack"
            style={{ position: "fixed", inset: "10% max(16px, 50% - 200px) auto" }}
          >
            <Dialog.Title style={{ margin: 0 }}>Settings</Dialog.Title>
            <Dialog.Description className="caption">This dialog is Radix's.</Dialog.Description>
            <button className="button" onClick={reset}>
              Reset
            </button>
          </Dialog.Content>
        </Dialog.Root>
        <ModalHost {...args} />
      </>
    );
  },
};

/** A manager of its own keeps these modals inside the panel, which can be resized. */
export const Contained: Story = {
  args: { contained: true, limit: 2 },
  parameters: { frameHeight: 430 },
  render: function Render(args) {
    const [manager] = useState(() => createModalManager());
    return (
      <div
        className="panel"
        style={{ height: 360, maxWidth: 640, resize: "both", overflow: "auto" }}
      >
        <button className="button" onClick={() => manager.success("Preset saved")}>
          Notify
        </button>
        <ModalHost {...args} manager={manager} />
      </div>
    );
  },
};

function showInLowerThird() {
  modals.registerPosition("lower-third", { x: 0.5, y: 0.7, from: "translateX(-50vw)" });
  modals.info({ title: "In the lower third", position: "lower-third" });
}

export const CustomPosition: Story = {
  render: (args) => (
    <>
      <button className="button" onClick={showInLowerThird}>
        Show
      </button>
      <ModalHost {...args} />
    </>
  ),
};

/** A plain log in the page, with the hook's timing, pausing, swiping, keys and announcements. */
export const BareHook: Story = {
  render: function Render() {
    const { stacks, announcements, rootProps, getModalProps, getTextProps } = useModalManager();
    return (
      <div className="stack" style={{ justifyItems: "start" }}>
        <button
          className="button"
          onClick={() => modals.info({ title: "Trigger armed", animationDuration: 0 })}
        >
          Log an event
        </button>
        <section {...rootProps} aria-label="Events" className="stack" style={{ gap: 8 }}>
          {stacks
            .flatMap((stack) => stack.modals)
            .map((modal) => (
              <div key={modal.handle.key} {...getModalProps(modal)} className="row focusable">
                <code {...getTextProps(modal.handle, "title")}>{modal.title}</code>
                <button className="button" onClick={() => modal.handle.close("close-button")}>
                  Dismiss
                </button>
              </div>
            ))}
        </section>
        <div aria-live="polite" className="knurl-visually-hidden">
          {announcements.map(({ key, text }) => (
            <p key={key}>{text}</p>
          ))}
        </div>
      </div>
    );
  },
};
