import { chromium } from "./chromium.js";

/** Chromium with an emulated finger in place of the mouse. */
export async function touch() {
  const driver = await chromium({ hasTouch: true });
  const session = await driver.page.context().newCDPSession(driver.page);
  const send = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  let finger;
  let isDown = false;
  return {
    ...driver,
    async move(point) {
      finger = point;
      if (isDown) await send("touchMove", finger);
    },
    down() {
      isDown = true;
      return send("touchStart", finger);
    },
    up() {
      isDown = false;
      return send("touchEnd");
    },
  };
}
