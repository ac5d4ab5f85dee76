import assert from "node:assert/strict";

const LIGHT = "rgb(37, 99, 235)";
const DARK = "rgb(110, 168, 254)";

/** Replaces the panel with one of the scenes in page/scenes.jsx. */
const show = (user, scene) => user.evaluate((name) => window.showScene(name), scene);
const expectAccent = (user, id, color) =>
  user.expectStyle(`#${id} .knurl-dial-fill`, "stroke", color);

/** In the page: whether the first character of an element's text is drawn to the left of its last. */
function readsLeftToRight(selector) {
  const text = document.querySelector(selector).firstChild;
  const leftOf = (index) => {
    const range = document.createRange();
    range.setStart(text, index);
    range.setEnd(text, index + 1);
    return range.getBoundingClientRect().left;
  };
  return leftOf(0) < leftOf(text.length - 1);
}

export const themes = {
  async "tokens follow the nearest color-scheme where the browser has light-dark()"(user) {
    const follows = await user.evaluate(() => CSS.supports("color", "light-dark(red, red)"));
    await expectAccent(user, "gain", LIGHT);
    await expectAccent(user, "night", follows ? DARK : LIGHT);
  },

  async "a provider's mode chooses the colours, including those of its own tokens"(user) {
    await show(user, "modes");
    await expectAccent(user, "dark", DARK);
    await user.expectStyle("#dark", "color", "rgb(233, 235, 239)");
    await expectAccent(user, "light-in-dark", LIGHT);
    await expectAccent(user, "pair-in-dark", "rgb(0, 0, 255)");
    await expectAccent(user, "pair-in-light", "rgb(255, 0, 0)");
    await expectAccent(user, "pair", "rgb(255, 0, 0)");
    await expectAccent(user, "single", "rgb(0, 128, 0)");
    await user.evaluate(() => void window.knurl.modals.show({ title: "Saved", duration: 0 }));
    await user.expectStyle(".knurl-modal", "backgroundColor", "rgb(29, 32, 39)");
  },

  async "a small root font shrinks nothing, and a large one enlarges the text"(user) {
    await user.evaluate(() => void window.knurl.modals.info("Saved", { duration: 0 }));
    const setRootFont = (size) =>
      user.evaluate((to) => void (document.documentElement.style.fontSize = to), size);
    await setRootFont("62.5%");
    await user.expectStyle(".knurl-dial-label", "fontSize", "12px");
    await user.expectStyle("#count", "height", "32px");
    assert.ok((await user.box(".knurl-modal")).width > 300);
    await setRootFont("150%");
    await user.expectStyle(".knurl-dial-label", "fontSize", "18px");
    await user.expectStyle("#count", "height", "48px");
  },

  async "the nearest dir attribute sets a widget's direction"(user) {
    await show(user, "directions");
    const isThumbOnLeft = async (id) =>
      (await user.point(`#${id} .knurl-slider-thumb`)).x < (await user.point(`#${id} > svg`)).x;
    assert.equal(await isThumbOnLeft("rtl"), false);
    assert.equal(await isThumbOnLeft("ltr-in-rtl"), true);
    assert.equal(await isThumbOnLeft("rtl-again"), false);
    await user.expectStyle("#rtl-box", "padding", "0px 8px 0px 56px");
    await user.expectStyle("#rtl-box", "textAlign", "right");
    await user.expectStyle("#ltr-box", "padding", "0px 56px 0px 8px");
  },

  async "right to left, a notification's English text and its count read forwards"(user) {
    await show(user, "directions");
    await user.evaluate(() => {
      const text = "100 Hz to 2.51 kHz";
      for (const id of ["a", "b", "c"]) {
        window.knurl.modals.info({
          id,
          title: text,
          description: text,
          content: text,
          duration: 0,
        });
      }
    });
    await user.expectText(".knurl-modal-waiting", "2 more");
    for (const part of ["title", "description", "content", "waiting > span"]) {
      await user.expect(readsLeftToRight, `.knurl-modal-${part}`, true);
    }
    await user.expectStyle(".knurl-modal-title", "textAlign", "right");
  },
};
