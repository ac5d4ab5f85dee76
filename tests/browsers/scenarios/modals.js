const notify = (user) =>
  user.evaluate(() => {
    const note = window.knurl.modals.success({ title: "Saved", duration: 0 });
    note.closed.then((reason) => (window.outcome = reason));
  });
const expectOutcome = (user, outcome) => user.expect(() => window.outcome, null, outcome);
const openSettings = (user) => user.evaluate(() => document.getElementById("settings").showModal());

/** Waits until a notification of the usual size is in the viewport's bottom right corner. */
const expectInCorner = (user) =>
  user.expect(
    () => {
      const { right, bottom, width, height } = document
        .querySelector(".knurl-modal")
        .getBoundingClientRect();
      const { clientWidth, clientHeight } = document.documentElement;
      const margins = [clientWidth - right, clientHeight - bottom].map(
        (px) => Math.abs(px - 24) <= 1,
      );
      return [...margins, width > 300 && width <= 360, Math.round(height)];
    },
    null,
    [true, true, true, 46],
  );
const notifyInCorner = (user) =>
  user.evaluate(() => {
    const note = window.knurl.modals.info("Saved", { duration: 0, position: "bottom-right" });
    note.closed.then((reason) => (window.outcome = reason));
  });

export const modals = {
  async "a notification has its size and position, over all else and in a transformed app"(user) {
    await user.evaluate(() => {
      document.getElementById("root").style.transform = "translate(40px, 40px)";
      const cover = document.body.appendChild(document.createElement("div"));
      cover.style.cssText = "position: fixed; inset: 0; z-index: 9999";
    });
    await notifyInCorner(user);
    await expectInCorner(user);
    await user.click(".knurl-modal-close");
    await expectOutcome(user, "close-button");
  },

  async "a notification keeps its position over a library's dialog that is transformed"(user) {
    await user.evaluate(() => {
      const dialog = document.body.appendChild(document.createElement("div"));
      dialog.setAttribute("role", "dialog");
      dialog.setAttribute("aria-modal", "true");
      dialog.style.cssText = "position: fixed; inset: 40%; overflow: auto; transform: scale(1)";
      document.getElementById("root").inert = true;
    });
    await notifyInCorner(user);
    await expectInCorner(user);
    await user.click(".knurl-modal-close");
    await expectOutcome(user, "close-button");
  },

  async "a notification is swiped away"(user) {
    await notify(user);
    await user.click(".knurl-modal-icon");
    const from = await user.point(".knurl-modal", 0.05, 0.15);
    await user.drag(from, { ...from, x: from.x + 40 }, { ...from, x: from.x + 250 });
    await expectOutcome(user, "swipe");
    await user.expectCount(".knurl-modal", 0);
  },

  async "notifications slide in, and glide into a gap"(user) {
    await user.evaluate(() => {
      const { animate } = Element.prototype;
      window.animated = new Set();
      Element.prototype.animate = function (keyframes, options) {
        for (const style of Object.keys(keyframes)) window.animated.add(style);
        return animate.call(this, keyframes, options);
      };
      for (const title of ["First", "Second"]) window.knurl.modals.info(title, { duration: 0 });
    });
    await user.click(".knurl-modal-close");
    await user.expectCount(".knurl-modal", 1);
    const top = () => document.querySelector(".knurl-modal").getBoundingClientRect().top;
    await user.expect(top, null, 24);
    const glide = await user.evaluate(() =>
      CSS.supports("translate", "0") ? "translate" : "inset",
    );
    const styles = ["opacity", "transform", glide].sort();
    await user.expect(() => [...window.animated].sort(), null, styles);
  },

  async "a notification is used inside a dialog that is only a role, and outlives it"(user) {
    await user.evaluate(() => {
      const dialog = document.body.appendChild(document.createElement("div"));
      Object.assign(dialog, { id: "other", tabIndex: -1 });
      dialog.setAttribute("role", "dialog");
      dialog.setAttribute("aria-modal", "true");
      document.getElementById("root").inert = true;
      dialog.focus();
    });
    await notify(user);
    await user.expectCount("#other .knurl-modal", 1);
    await user.press("F8");
    await user.expectFocus(".knurl-modal-item");
    await user.evaluate(() => {
      document.getElementById("other").remove();
      document.getElementById("root").inert = false;
    });
    await user.click(".knurl-modal-close");
    await expectOutcome(user, "close-button");
  },

  async "a question takes clicks on a page that is hidden and inert, and locks its scrolling"(
    user,
  ) {
    await user.evaluate(() => {
      window.knurl.modals.confirm({ title: "Reset?" }).then((answer) => (window.outcome = answer));
    });
    await user.expectCount("dialog[open]", 1);
    await user.expectStyle("body", "overflow", "hidden");
    await user.evaluate(() => {
      document.getElementById("root").inert = true;
      document.getElementById("root").setAttribute("aria-hidden", "true");
      document.body.style.pointerEvents = "none";
    });
    await user.expectCount("dialog[open]:not([aria-hidden] *)", 1);
    await user.click("[data-role=confirm]");
    await expectOutcome(user, true);
    await user.expectStyle("body", "overflow", "visible");
  },

  async "a notification can be clicked over a dialog that opens after it"(user) {
    await notify(user);
    await user.expectText(".knurl-modal-title", "Saved");
    await openSettings(user);
    await user.expectCount("#settings .knurl-modal", 1);
    await user.click(".knurl-modal-close");
    await expectOutcome(user, "close-button");
    await user.expectCount("#settings[open]", 1);
  },

  async "F8 and Escape close a notification, and not the dialog under it"(user) {
    await openSettings(user);
    await notify(user);
    await user.expectCount("#settings .knurl-modal", 1);
    await user.press("F8");
    await user.press("Escape");
    await expectOutcome(user, "escape");
    await user.expectFocus("#settings[open] > input");
  },

  async "a question is answered over a dialog"(user) {
    await openSettings(user);
    await user.evaluate(() => {
      window.knurl.modals.confirm({ title: "Reset?" }).then((answer) => (window.outcome = answer));
    });
    await user.click("[data-role=confirm]");
    await expectOutcome(user, true);
    await user.expectFocus("#settings[open] > input");
  },

  async "a blocking Modal takes the focus, and Escape closes it"(user) {
    await user.click("#rename");
    await user.expectFocus("#slot");
    await user.press("ArrowUp");
    await user.expectCount("#slot[aria-valuenow='4']", 1);
    await user.press("Escape");
    await user.expectCount("#slot", 0);
  },
};
