import assert from "node:assert/strict";
import { eventually } from "../eventually.js";

const ACCENT = [37, 99, 235];
const TRACK = [223, 227, 233];
const WHITE = [255, 255, 255];

/** In the page: each text's distance from the widget's edges, and its horizontal scale. */
function measureText({ id, dir }) {
  const widget = Object.assign(document.getElementById(id), { dir });
  const outer = widget.getBoundingClientRect();
  const walker = document.createTreeWalker(widget, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) {
    const { data: text, parentElement } = walker.currentNode;
    const letters = document.createRange();
    letters.selectNode(walker.currentNode);
    const isDrawn = parentElement instanceof SVGElement;
    const { left, right } = (isDrawn ? parentElement : letters).getBoundingClientRect();
    let scale = 1;
    for (let part = parentElement; part !== widget; part = part.parentElement) {
      scale *= new DOMMatrix(getComputedStyle(part).transform).a;
    }
    texts.push({ text, left: left - outer.left, right: outer.right - right, scale });
  }
  return texts;
}

export const controls = {
  async "a Dial follows a drag and the keys, and a CapacityMeter follows it"(user) {
    await user.drag(await user.point("#gain", 0.1, 0.5), await user.point("#gain", 0.5, 0.1));
    await user.expectValue("gain", 50);
    await user.press("ArrowUp");
    await user.expectValue("gain", 51);
    await user.expectCount("#load[aria-valuenow='51']", 1);
    await user.press("End");
    await user.expectCount("#load[aria-valuenow='100']", 1);
  },

  async "a CapacityMeter thins its labels as it narrows"(user) {
    const labels = "#load .knurl-capacity-meter-tick-label";
    const resize = (width) =>
      user.evaluate((to) => void (document.querySelector("#load").style.width = to), width);
    await resize("400px");
    await user.expectCount(labels, 9);
    await resize("120px");
    await user.expect(
      (s) => [...document.querySelectorAll(s)].map((label) => label.textContent),
      labels,
      ["10", "50", "90"],
    );
    await resize("");
  },

  async "a drag goes on outside a Slider, and Escape takes it back"(user) {
    await user.hold(await user.point("#level .knurl-slider-thumb"), async () => {
      await user.move(await user.point("#level > svg", 1.2, 4));
      await user.expectValue("level", 100);
      await user.press("Escape");
    });
    await user.expectValue("level", 40);
  },

  async "the second thumb of a Slider keeps the focus after its drag"(user) {
    await user.drag(await user.point("#band > svg", 0.6), await user.point("#band > svg", 0.8));
    await user.expectValue("band", 20, 80);
    await user.press("ArrowRight");
    await user.expectValue("band", 20, 85);
  },

  async "a vertical Slider fills its height and rises with a drag"(user) {
    assert.equal((await user.box("#fader > svg")).height, 100);
    const track = (down) => user.point("#fader > svg", 0.5, down);
    await user.expectColor(await track(0.4), TRACK);
    await user.drag(await track(0.7), await track(0.2));
    await user.expectValue("fader", 80);
    await user.expectColor(await track(0.4), ACCENT);
  },

  async "a right-to-left Slider is mirrored, and so are its drag and its keys"(user) {
    await user.expectColor(await user.point("#mirrored > svg", 0.9), ACCENT);
    await user.expectColor(await user.point("#mirrored > svg", 0.1), TRACK);
    const track = (across) => user.point("#mirrored > svg", across);
    await user.drag(await track(0.75), await track(0.3));
    await user.expectValue("mirrored", 70);
    await user.press("ArrowLeft");
    await user.expectValue("mirrored", 75);
  },

  async "mirrored text stands opposite its usual place, and still reads forwards"(user) {
    for (const id of ["level", "fader", "load"]) {
      const usual = await user.evaluate(measureText, { id, dir: "ltr" });
      const mirrored = await user.evaluate(measureText, { id, dir: "rtl" });
      assert.ok(usual.length >= 2);
      usual.forEach(({ text, left }, index) => {
        const { right, scale } = mirrored[index];
        assert.ok(Math.abs(right - left) < 2, `"${text}" is ${right - left} px off in #${id}.`);
        assert.equal(scale, 1);
      });
    }
  },

  async "a mirrored value stays at the edge as it grows"(user) {
    await user.click("#mirrored .knurl-slider-thumb");
    await user.press("End");
    await user.expectText("#mirrored .knurl-slider-value", "100");
    const offset =
      (await user.box("#mirrored .knurl-slider-value")).x - (await user.box("#mirrored")).x;
    assert.ok(Math.abs(offset) < 2, `It is ${offset} px off.`);
  },

  async "Tab reaches a thumb and draws a ring around it"(user) {
    const { x, y } = await user.point("#level .knurl-slider-thumb");
    const onRing = { x, y: y - 11 };
    await user.click("#gain");
    await user.expectColor(onRing, WHITE);
    await user.press("Tab");
    await user.expectFocus("#fader [role=slider]");
    await user.press("Tab");
    await user.expectFocus("#level [role=slider]");
    await user.expectColor(onRing, ACCENT);
  },

  async "a SpinBox takes typing and keys, and its form resets it"(user) {
    await user.click("#count");
    await user.retype("42");
    await user.press("Enter");
    await user.press("PageUp");
    await user.expectValue("count", 52);
    await user.expect(() => document.getElementById("count").value, null, "52 px");
    await user.click("#reset");
    await user.expectValue("count", 10);
  },

  async "a DoubleSpinBox reads and writes its ThemeProvider's locale"(user) {
    await user.click("#volts");
    await user.retype("2,2");
    await user.press("ArrowUp");
    await user.expectValue("volts", 2.3);
    await user.expect(() => document.getElementById("volts").value, null, "2,30");
  },

  async "scrubbing a label changes the value and focuses the field"(user) {
    const from = await user.point("[for=count]", 0.1);
    await user.drag(from, { ...from, x: from.x + 20 }, { ...from, x: from.x + 41 });
    await user.expectValue("count", 20);
    await user.expectFocus("#count");
  },

  async "a held spin button repeats until its release, and focuses the field"(user) {
    const read = () => user.evaluate(() => Number(document.forms[0].count[1].value));
    await user.hold(await user.point("#count ~ .knurl-spin-box-increase"), () =>
      eventually(async () => assert.ok((await read()) >= 14)),
    );
    await user.expectFocus("#count");
    await user.retype("7");
    await user.press("Enter");
    await user.evaluate(() => new Promise((resolve) => setTimeout(resolve, 400)));
    await user.expectValue("count", 7);
  },

  async "a Spinner's swing keeps its shape when a script takes it over"(user) {
    // Qt without a desktop asks for reduced motion, under which nothing swings.
    const isReduced = await user.evaluate(() => matchMedia("(prefers-reduced-motion)").matches);
    await user.expectCount("#busy [data-scripted]", isReduced ? 0 : 1);
    const [shift, degrees] = await user.evaluate(() => {
      const spinner = document.getElementById("busy");
      for (const animation of spinner.getAnimations({ subtree: true })) {
        // WebKit's clock goes on within a task.
        animation.pause();
        animation.currentTime = 450;
      }
      const half = spinner.querySelector(".knurl-spinner-half > svg");
      const { a, b, e } = new DOMMatrix(getComputedStyle(half).transform);
      return [e, (Math.atan2(b, a) * 180) / Math.PI].map(Math.round);
    });
    assert.deepEqual([shift, degrees], [-20, isReduced ? 135 : 29]);
  },

  async "a Spinner turns, and one with a value fills"(user) {
    const turn = () =>
      user.evaluate(() =>
        [...document.querySelectorAll("#busy, #busy *")]
          .map((part) => getComputedStyle(part))
          .map(({ transform, rotate }) => transform + rotate)
          .join(),
      );
    const before = await turn();
    await eventually(async () => assert.notEqual(await turn(), before));
    await user.expectColor(await user.point("#upload", 0.92, 0.5), ACCENT);
    await user.expectColor(await user.point("#upload", 0.07, 0.5), TRACK);
  },
};
