import { controls } from "./controls.js";
import { modals } from "./modals.js";
import { pick } from "./pick.js";
import { vectors } from "./vectors.js";

export const touches = {
  ...pick(controls, "a Dial follows", "the second thumb", "a vertical Slider", "a right-to-left"),
  ...pick(modals, "a notification is swiped", "a question"),
  ...pick(vectors, "SvgImage shows"),

  async "a tap on a spin button steps once, and brings up no keyboard"(user) {
    await user.click("#count ~ .knurl-spin-box-increase");
    await user.expectValue("count", 11);
    await user.expectFocus(":not(input)");
  },
};
