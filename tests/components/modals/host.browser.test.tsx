import { act, render, screen } from "@testing-library/react";
import { MotionConfig } from "framer-motion";
import { Modal, ThemeProvider } from "knurl";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { mouse, nextFrame, pointIn, touch } from "../../support/input.js";
import { box, card, mountHost, settle } from "./support.js";

const AWAY = { x: 5, y: 400 };
beforeEach(() => mouse.move(AWAY));

async function usePhone(width = 360) {
  await page.viewport(width, 640);
  onTestFinished(() => page.viewport(1000, 700));
}

const cardAt = ({ x, y }) => document.elementFromPoint(x, y).closest(".knurl-modal");

test("offset, gap and newestFirst", async () => {
  const { show } = mountHost({ offset: { top: "5rem", right: 0 }, gap: 4, newestFirst: true });
  for (const title of "ab") await show(title);
  expect(box("b")).toMatchObject({ top: 80, right: 1000 });
  expect(box("a").top - box("b").bottom).toBe(4);
  await userEvent.keyboard("{F8}");
  expect(card("b").parentElement).toHaveFocus();
});

describe("stacked", () => {
  async function collapsedStackOf(props) {
    const view = mountHost(props);
    const notes = [];
    for (const title of "abc") {
      notes.push(await view.show(title, { description: title === "a" ? "1\n2\n3" : undefined }));
    }
    return { ...view, notes };
  }
  async function isExpanded() {
    await settle();
    return box("b").top > box("c").bottom;
  }

  test("the newest is in front, and the rest peek out, whatever their heights", async () => {
    await collapsedStackOf({ stacked: true, position: "bottom-left" });
    const { x } = pointIn(card("c"));
    const seen = [10, -4, -12, -20].map((down) => cardAt({ x, y: box("c").top + down }));
    expect(seen).toEqual([card("c"), card("b"), card("a"), null]);
    expect([box("c").bottom, cardAt({ x, y: box("c").bottom + 18 })]).toEqual([676, null]);
  });

  test("hover spreads it, also across a gap, and stops the time of all", async () => {
    const { notes } = await collapsedStackOf({ stacked: true });
    await mouse.move(pointIn(card("c")));
    await settle();
    await mouse.move({ ...pointIn(card("c")), y: box("c").bottom + 8 });
    act(() => notes[0].update({ duration: 1 }));
    expect(await isExpanded()).toBe(true);
    expect(card("a").parentElement.dataset.state).toBe("open");
    await mouse.move(AWAY);
    expect([await notes[0].closed, await isExpanded()]).toEqual(["timeout", false]);
  });

  test("an error at the back does not time out before it has come to the front", async () => {
    const { show } = mountHost({ stacked: true });
    const error = await show("a", { kind: "error" });
    const visible = await show("b", { duration: 60_000 });
    act(() => error.update({ duration: 1 }));
    await settle();
    expect(card("a").parentElement.dataset.state).toBe("open");
    act(() => visible.close());
    expect(await error.closed).toBe("timeout");
  });

  test("the focus spreads it", async () => {
    await collapsedStackOf({ stacked: true });
    await userEvent.keyboard("{F8}");
    expect(await isExpanded()).toBe(true);
    document.activeElement.blur();
    expect(await isExpanded()).toBe(false);
  });

  test("on a phone it is the default, and a tap expands it until a tap elsewhere", async () => {
    await usePhone();
    const { show } = await collapsedStackOf({});
    for (const [point, expected] of [
      [pointIn(card("c")), true],
      [AWAY, false],
    ]) {
      await touch.start(point);
      await touch.end();
      await expect.poll(isExpanded).toBe(expected);
    }
    for (const title of "de") await show(title, { description: "Stored in slot 3." });
    expect(Math.max(...[..."abcde"].map((title) => box(title).bottom))).toBeLessThan(640 / 5);
  });

  test("on a phone it can be turned off", async () => {
    await usePhone();
    await collapsedStackOf({ stacked: false });
    expect(box("b").top).toBeGreaterThan(box("a").bottom);
  });
});

describe("the card", () => {
  test("a line break shows", async () => {
    const { show } = mountHost();
    await show("a", { description: "one" });
    await show("b", { description: "one\ntwo" });
    expect(box("b").height - box("a").height).toBe(20);
  });

  test("a single action sits beside short text, and under long text", async () => {
    const { show } = mountHost();
    await show("a");
    await show("b", { actions: [{ label: "Undo" }] });
    await show("c", { description: "word ".repeat(20), actions: [{ label: "Retry" }] });
    expect(box("b").height).toBe(box("a").height);
    const { bottom } = card("c").querySelector(".knurl-modal-description").getBoundingClientRect();
    expect(screen.getByText("Retry").getBoundingClientRect().top).toBeGreaterThan(bottom);
  });

  test("indeterminate progress is a bar with no value", async () => {
    await mountHost().show("a", { progress: "indeterminate" });
    expect(screen.getByRole("progressbar").matches(":indeterminate")).toBe(true);
  });

  test.each([{}, { blocking: true }])("%o holds its text at 320 px and 200%%", async (options) => {
    await usePhone(320);
    document.documentElement.style.fontSize = "200%";
    onTestFinished(() => (document.documentElement.style.fontSize = ""));
    const title = "Bandpassfiltergrenzfrequenz überschritten";
    const actions = [{ label: "Werkseinstellungen wiederherstellen" }];
    await mountHost().show(title, { ...options, description: "Kanal 12 übersteuert.", actions });
    expect(getComputedStyle(card(title)).fontSize).toBe("28px");
    const boxes = [...card(title).querySelectorAll("[data-announce], button")].map((part) => {
      expect(part.scrollWidth).toBeLessThanOrEqual(part.clientWidth);
      return part.getBoundingClientRect();
    });
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.filter((a, index) => boxes.slice(index + 1).some((b) => meet(a, b)))).toEqual([]);
    expect(Math.max(...boxes.map(({ right }) => right))).toBeLessThanOrEqual(box(title).right);
    expect(box(title).right).toBeLessThanOrEqual(320);
  });
});

describe("parts", () => {
  test("props are merged, a function draws, and null hides", async () => {
    const onClick = vi.fn();
    const parts = {
      title: { className: "mine" },
      icon: null,
      action: (props, { action, kind }) => <button {...props}>{`${kind} ${action.label}`}</button>,
      waiting: (_, { count }) => <i>+{count}</i>,
    };
    const { show } = mountHost({ parts, limit: 1 });
    await show("a", { actions: [{ label: "Undo", onClick }] });
    await show("b");
    expect(screen.getByText("a").className).toBe("knurl-modal-title mine");
    expect(card("a").querySelector(".knurl-modal-icon")).toBeNull();
    expect(screen.getByText("+1")).toBeVisible();
    await userEvent.click(screen.getByText("info Undo"));
    expect(onClick).toHaveBeenCalledOnce();
  });

  test("an app's own card keeps the layout, the name, the announcement and the keys", async () => {
    const parts = { card: (_, { title }) => <article>{title}</article> };
    const note = await mountHost({ parts }).show("Saved");
    expect(screen.getByRole("article").getBoundingClientRect()).toMatchObject({
      top: 24,
      right: 976,
    });
    expect(screen.getByText("info: Saved")).toBeInTheDocument();
    await userEvent.keyboard("{F8}");
    expect(screen.getByRole("group", { name: "Saved" })).toHaveFocus();
    await userEvent.keyboard("{Escape}");
    expect(await note.closed).toBe("escape");
  });

  test("a Modal's own parts override its defaults, which override the host's", async () => {
    const themed = (name, className, more) => (children) => (
      <ThemeProvider defaults={{ [name]: { parts: { title: { className } }, ...more } }}>
        {children}
      </ThemeProvider>
    );
    const { manager } = mountHost({}, themed("ModalHost", "host", { position: "top-left" }));
    const modal = (
      <Modal manager={manager} open title="a" parts={{ title: { className: "own" } }} />
    );
    render(themed("Modal", "default", { kind: "warning" })(modal));
    await settle();
    expect(screen.getByText("a").className).toBe("knurl-modal-title host default own");
    expect([card("a").dataset.kind, box("a").left]).toEqual(["warning", 24]);
  });
});

describe("motion", () => {
  test.each([
    [{ easing: "linear" }, {}, 0.5],
    [{ easing: "linear" }, { easing: "cubic-bezier(0.333, 0, 0.667, 0)" }, 0.125],
    [{}, { easing: (time) => time ** 2 }, 0.25],
  ])(
    "with %o on the host and %o on the modal, half the time goes %d of the way",
    async (host, own, trigger) => {
      const { manager } = mountHost(host);
      act(() => void manager.info("a", own));
      await nextFrame();
      for (const animation of document.getAnimations()) animation.currentTime = 250;
      expect(Number(getComputedStyle(card("a").parentElement).opacity)).toBeCloseTo(trigger, 1);
    },
  );

  test("under MotionConfig's reducedMotion, nothing moves", async () => {
    const still = (host) => <MotionConfig reducedMotion="always">{host}</MotionConfig>;
    const { manager, show } = mountHost({ stacked: true }, still);
    await show("a");
    act(() => void manager.loading("b", { progress: "indeterminate" }));
    await nextFrame();
    await nextFrame();
    const frames = document.getAnimations().flatMap(({ effect }) => effect.getKeyframes());
    const animated = frames.flatMap(Object.keys);
    expect(animated).toContain("opacity");
    expect(animated.filter((name) => /transform|translate|scale|position/i.test(name))).toEqual([]);
  });
});
