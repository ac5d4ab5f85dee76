import { fireEvent, render } from "@testing-library/react";
import axe from "axe-core";
import { ThemeProvider } from "knurl";
import { createRef, StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import styles from "../../src/styles.css?inline";
import { emulateMedia, nextFrame } from "./input.js";
import { watchForLeaks } from "./leaks.js";

/** The handlers that a caller may pass, and the DOM event behind each. */
const HANDLERS = {
  onKeyDown: "keydown",
  onPointerDown: "pointerdown",
  onPointerUp: "pointerup",
  onFocus: "focusin",
  onBlur: "focusout",
  onClick: "click",
};
const MARKUP = '<img src="x" onerror="alert(1)"> & <b>bold</b>';
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export async function axeViolations(element) {
  const { violations } = await axe.run(element, { runOnly: WCAG });
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}

function attach(tag) {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

function mountIn(parent, element) {
  const sheet = Object.assign(document.createElement("style"), { textContent: styles });
  const container = document.createElement("div");
  parent.append(sheet, container);
  const root = createRoot(container);
  flushSync(() => root.render(element));
  onTestFinished(() => root.unmount());
  return container;
}

const settle = async () => {
  for (let frame = 0; frame < 4; frame++) await nextFrame();
};

/**
 * What every component promises.
 *
 * - `element(props)` makes the component, with an accessible name.
 * - `className` is its root's class.
 * - `textProp` names a prop whose string reaches the page.
 * - `badProps` lists props that are each wrong; the warning must name the first key.
 * - `operate(root)` uses the component with real input and asserts what follows. For a component that
 *   takes no input, it asserts that the value is drawn in the right place. It is required, because
 *   most tests here only put the component in new surroundings and call it.
 */
export function describeConformance(
  name,
  { element, className, textProp, badProps = [], operate },
) {
  if (!operate) throw new TypeError(`The conformance tests of ${name} need \`operate\`.`);

  async function expectToWork(container) {
    await settle();
    const root = container.querySelector(`.${className}`);
    expect(root.getBoundingClientRect().width).toBeGreaterThan(0);
    await operate(root);
  }

  describe(`${name} conformance`, () => {
    test("forwards its ref, class, style and DOM props to the root", async () => {
      const ref = createRef();
      const onPointerDown = vi.fn();
      const props = {
        ref,
        className: "mine",
        style: { opacity: 0.75 },
        "data-mine": "yes",
        onPointerDown,
      };
      const { container } = render(element(props));
      await settle();
      const root = container.querySelector(`.${className}`);
      expect(ref.current).toBe(root);
      expect(root).toHaveClass("mine");
      expect(root.style.opacity).toBe("0.75");
      expect(root.dataset.mine).toBe("yes");
      fireEvent.pointerDown(root, { button: 2 });
      expect(onPointerDown).toHaveBeenCalledOnce();
    });

    test("runs a caller's handlers beside its own", async () => {
      const props = Object.fromEntries(Object.keys(HANDLERS).map((handler) => [handler, vi.fn()]));
      const { container } = render(element(props));
      await settle();
      const root = container.querySelector(`.${className}`);
      const seen = new Set();
      for (const type of Object.values(HANDLERS)) root.addEventListener(type, () => seen.add(type));
      await operate(root);

      // Each event that `operate` did not cause is sent now, so that every handler is checked.
      const target = root.querySelector("input:not([type=hidden])") ?? root;
      for (const [handler, type] of Object.entries(HANDLERS)) {
        if (!seen.has(type)) fireEvent(target, new Event(type, { bubbles: true }));
        expect(props[handler], handler).toHaveBeenCalled();
      }
    });

    test("renders on a server and hydrates without a warning", async () => {
      const error = vi.spyOn(console, "error");
      const onRecoverableError = vi.fn();
      const container = attach("div");
      container.innerHTML = renderToString(element({}));
      const root = hydrateRoot(container, element({}), { onRecoverableError });
      onTestFinished(() => root.unmount());
      await expectToWork(container);
      expect(onRecoverableError).not.toHaveBeenCalled();
      expect(error).not.toHaveBeenCalled();
    });

    test("works in StrictMode", async () => {
      const error = vi.spyOn(console, "error");
      await expectToWork(render(<StrictMode>{element({})}</StrictMode>).container);
      expect(error).not.toHaveBeenCalled();
    });

    test("works in a shadow root", async () => {
      await expectToWork(mountIn(attach("div").attachShadow({ mode: "open" }), element({})));
    });

    test("works in an iframe", async () => {
      const frame = attach("iframe");
      // At the origin, so that a point in the frame is the same point in the page.
      frame.style.cssText = "position: fixed; inset: 0; width: 800px; height: 600px; border: 0";
      await expectToWork(mountIn(frame.contentDocument.body, element({})));
    });

    test("works in a CSS-scaled parent", async () => {
      const scaled = (
        <div style={{ transform: "scale(0.6)", transformOrigin: "0 0" }}>{element({})}</div>
      );
      await expectToWork(render(scaled).container);
    });

    test("works right to left", async () => {
      await expectToWork(render(<div dir="rtl">{element({})}</div>).container);
    });

    test("works in forced colours, and moves nothing under reduced motion", async () => {
      await emulateMedia({ forcedColors: "active", reducedMotion: "reduce" });
      await expectToWork(render(element({})).container);
      const animated = document
        .getAnimations()
        .flatMap((animation) => animation.effect.getKeyframes().flatMap(Object.keys));
      expect(
        animated.filter((property) => /transform|rotate|translate|scale/.test(property)),
      ).toEqual([]);
    });

    test("leaves no timer, listener, observer or frame behind", async () => {
      const view = render(<div />);
      const leaks = watchForLeaks();
      view.rerender(element({}));
      await expectToWork(view.container);
      view.rerender(<div />);
      await settle();
      expect(leaks()).toEqual([]);
    });

    test("injects no style element", async () => {
      const count = () => document.querySelectorAll("style").length;
      const before = count();
      await expectToWork(render(element({})).container);
      expect(count()).toBe(before);
    });

    test.each(["light", "dark"])("passes axe in %s", async (mode) => {
      const page = { display: "block", background: "var(--knurl-surface)" };
      const { container } = render(
        <ThemeProvider mode={mode} style={page}>
          {element({})}
        </ThemeProvider>,
      );
      await settle();
      const finite = document
        .getAnimations()
        .filter(({ effect }) => effect.getTiming().iterations === 1);
      await Promise.allSettled(finite.map((animation) => animation.finished));
      expect(await axeViolations(container)).toEqual([]);
    });

    test("shows a user's string as text", async () => {
      const { container } = render(element({ [textProp]: MARKUP }));
      await settle();
      const labels = [...container.querySelectorAll("[aria-label]")].map((node) => node.ariaLabel);
      expect([container.textContent, ...labels].join()).toContain(MARKUP);
      expect(container.querySelector("img[onerror], b")).toBeNull();
    });

    for (const props of badProps) {
      const described = Object.entries(props).map(([key, value]) => `${key}=${value}`);
      test(`survives ${described.join(" ")}, and warns once`, async () => {
        const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
        const view = render(element(props));
        view.rerender(element(props));
        await settle();
        expect(view.container.innerHTML).not.toMatch(/NaN|Infinity/);
        expect(warn).toHaveBeenCalledOnce();
        expect(warn.mock.calls[0][0]).toContain(`\`${Object.keys(props)[0]}\``);
      });
    }
  });
}
