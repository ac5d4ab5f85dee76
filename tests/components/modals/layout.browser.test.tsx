import { act, screen } from "@testing-library/react";
import { expect, onTestFinished, test, vi } from "vitest";
import { page } from "vitest/browser";
import { mouse, nextFrame, pointIn } from "../../support/input.js";
import { box, card, mountHost, settle } from "./support.js";

const ROWS = ["top", "center", "bottom"];
const COLUMNS = ["left", "center", "right"];
const POSITIONS = ROWS.flatMap((row) => COLUMNS.map((column) => `${row}-${column}`));

function overlaps() {
  const boxes = [...document.querySelectorAll(".knurl-modal-area > *")].map((item) =>
    item.getBoundingClientRect(),
  );
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return boxes.filter((a, index) => boxes.slice(index + 1).some((b) => meet(a, b))).length;
}

test("the nine positions are 24 px from the edges, or centred", async () => {
  const { show } = mountHost();
  for (const position of POSITIONS) await show(position, { position });
  POSITIONS.forEach((position, index) => {
    const { left, top, width, height } = box(position);
    expect(Math.abs(left - 24 - ((index % 3) / 2) * (952 - width))).toBeLessThan(1);
    expect(Math.abs(top - 24 - (Math.floor(index / 3) / 2) * (652 - height))).toBeLessThan(1);
  });
});

test("modals are 16 px apart, the oldest nearest the edge, also after one grows", async () => {
  const { show } = mountHost();
  const first = await show("a");
  await show("b");
  for (const title of "cd") await show(title, { position: "bottom-left" });
  act(() => first.update({ description: "Now two lines" }));
  await settle();
  expect([box("b").top - box("a").bottom, box("c").top - box("d").bottom]).toEqual([16, 16]);
});

test("a modal slides in from its edge along an ease-out cubic", async () => {
  const { manager } = mountHost();
  act(() => void manager.info("a"));
  await nextFrame();
  await nextFrame();
  const leftAt = (time) => {
    for (const animation of document.getAnimations()) animation.currentTime = time;
    return box("a").left;
  };
  const [start, half, end] = [0, 250, 500].map(leftAt);
  expect(start).toBeCloseTo(1000, -0.5);
  expect((start - half) / (start - end)).toBeCloseTo(1 - 0.5 ** 3, 2);
});

test.each(["top-right", "top-center", "center-center", "bottom-left"])(
  "in %s, neighbours glide into a gap and the next one joins without overlap",
  async (position) => {
    const { show } = mountHost({ limit: 3, position });
    const first = await show("a");
    for (const title of "bcde") await show(title);
    expect(screen.getByText("2 more")).toBeVisible();
    const [gap, from] = [box("a").top, box("b").top];
    act(() => {
      first.update({ animationDuration: 0 });
      first.close();
    });
    await nextFrame();
    await nextFrame();
    const tops = [0, 100, 300, 500].map((time) => {
      for (const animation of document.getAnimations()) animation.currentTime = time;
      expect(overlaps()).toBe(0);
      return box("b").top;
    });
    expect([tops[0], new Set(tops).size, tops[3]]).toEqual([from, 4, gap]);
  },
);

test("on a 320 px screen nothing overlaps or sticks out, and the rest can be scrolled to", async () => {
  await page.viewport(320, 568);
  onTestFinished(() => page.viewport(1000, 700));
  const { show } = mountHost();
  for (const position of POSITIONS) await show(position, { position, description: "x".repeat(60) });
  expect(overlaps()).toBe(0);
  for (const position of POSITIONS) expect(box(position)).toMatchObject({ left: 12, right: 308 });
  await mouse.move(pointIn(card("top-left")));
  await mouse.wheel(2000);
  await expect.poll(() => box("bottom-right").bottom).toBeLessThanOrEqual(568 - 11);
});

test("modals keep inside what an on-screen keyboard leaves of the viewport", async () => {
  await mountHost().show("a", { position: "bottom-left" });
  vi.spyOn(visualViewport, "offsetTop", "get").mockReturnValue(50);
  vi.spyOn(visualViewport, "height", "get").mockReturnValue(300);
  visualViewport.dispatchEvent(new Event("resize"));
  await settle();
  expect(box("a").bottom).toBe(50 + 300 - 24);
});

test("a registered position has its own place and slide-in start", async () => {
  const { manager } = mountHost();
  act(() => {
    manager.registerPosition("shelf", { x: 0, y: 0.25, from: "translateY(77px)" });
    manager.info({ title: "a", position: "shelf" });
  });
  const starts = document.getAnimations().map(({ effect }) => effect.getKeyframes()[0].transform);
  expect(starts).toContain("translateY(77px)");
  await settle();
  expect(box("a").top).toBe(24 + Math.round((652 - box("a").height) / 4));
});

test("a contained host follows its parent, beside another manager's host", async () => {
  const inner = mountHost({ contained: true, position: "bottom-right" }, (host) => (
    <div style={{ margin: 50, width: 600, height: 300 }}>{host}</div>
  ));
  await inner.show("inner");
  await mountHost().show("outer");
  const parent = inner.container.firstChild;
  for (const size of [300, 500]) {
    parent.style.width = parent.style.height = `${size}px`;
    await settle();
    const { right, bottom } = parent.getBoundingClientRect();
    expect(box("inner")).toMatchObject({ right: right - 24, bottom: bottom - 24 });
  }
  expect(box("outer")).toMatchObject({ right: 976, top: 24 });
});
