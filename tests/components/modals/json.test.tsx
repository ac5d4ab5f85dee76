// @vitest-environment jsdom
import { act, cleanup, render } from "@testing-library/react";
import {
  createModalManager,
  Modal,
  ModalHost,
  modals,
  Slider,
  Spinner,
  ThemeProvider,
} from "knurl";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { OPTION_TYPES } from "../../../src/components/modals/store/optionTypes.js";
import { SPINNER_TYPES } from "../../../src/components/spinner/propTypes.js";

const JSON_VALUES = [{ a: null }, [null, {}], "text", 7];
const OPTIONS = Object.keys(OPTION_TYPES);
const HOST_PROPS =
  "manager hotkey limit position duration easing contained offset gap newestFirst stacked parts style".split(
    " ",
  );

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, "warn").mockImplementation(() => {});
});
afterEach(cleanup);

/** The markup that a scene gives, without the ids that differ each time. */
function markupOf(scene, props) {
  modals.reset();
  const { container, unmount } = render(scene(props));
  const markup = container.innerHTML.replace(/knurl-modal-\d+|_r_\w+_/g, "id");
  unmount();
  return markup;
}

function withHost(show) {
  return (props) => {
    show(props);
    return <ModalHost />;
  };
}

describe.each([
  [
    "Spinner",
    [...Object.keys(SPINNER_TYPES), "style"],
    (props) => <Spinner {...props} />,
    "knurl-spinner-arc",
  ],
  [
    "modals.show",
    OPTIONS,
    withHost((props) => modals.show({ content: "Body", title: "Title", ...props })),
    "knurl-modal-body",
  ],
  ["modals.info", OPTIONS, withHost((props) => modals.info("Title", props)), "knurl-modal-body"],
  ["update", OPTIONS, withHost((props) => modals.show({}).update(props)), "knurl-modal-body"],
  [
    "modals.confirm",
    [...OPTIONS, "confirmLabel"],
    withHost((props) => modals.confirm(props)),
    "knurl-modal-action",
  ],
  [
    "Modal",
    [...OPTIONS, "manager", "parts", "onOpenChange"],
    (props) => (
      <>
        <Modal open {...props} />
        <ModalHost />
      </>
    ),
    "knurl-modal-body",
  ],
  [
    "ModalHost",
    HOST_PROPS,
    (props) => (modals.info("Title"), (<ModalHost {...props} />)),
    "knurl-modal-body",
  ],
  [
    "ThemeProvider",
    ["theme", "mode", "tokens", "locale", "messages", "defaults", "style"],
    (props) => (
      <ThemeProvider {...props}>
        <Slider label="Level" />
      </ThemeProvider>
    ),
    "knurl-slider-thumb",
  ],
])("%s", (_, names, scene, className) => {
  test("treats null as a prop that was not given", () => {
    for (const name of names.filter((one) => !/icon/i.test(one))) {
      expect(markupOf(scene, { [name]: null }), name).toBe(markupOf(scene, { [name]: undefined }));
    }
    expect(warn).not.toHaveBeenCalled();
  });

  test("still renders with any JSON value for any prop", () => {
    for (const name of names) {
      for (const value of JSON_VALUES) {
        const markup = markupOf(scene, { [name]: value });
        expect(markup, `${name}=${JSON.stringify(value)}`).toContain(className);
        expect(markup, name).not.toMatch(/NaN|undefined|\[object/);
      }
    }
  }, 120_000);
});

test("a wrong type warns once, and gives way to the default", () => {
  const messages = { thumb: "Thumb", loading: "Lädt" };
  const app = (
    <ThemeProvider messages={messages} tokens={{ accent: { light: "red" }, radius: "2px" }}>
      <Slider label="Band" defaultValue={[1, 2]} />
      <Spinner />
    </ThemeProvider>
  );
  const { container, getByRole, getAllByRole } = render(app);
  render(app).unmount();
  expect([
    getByRole("progressbar").getAttribute("aria-label"),
    getAllByRole("slider").length,
  ]).toEqual(["Lädt", 2]);
  expect(container.firstChild.style.cssText).toBe("--knurl-radius: 2px;");
  const named = warn.mock.calls.map(([message]) => /`(.*?)`/.exec(message)[1]);
  expect(named).toEqual(["tokens.accent", "messages.thumb"]);
});

test("forEach passes an index, which is not taken for options", () => {
  const manager = createModalManager();
  act(() => ["Pump", new Error("Valve")].forEach(manager.error));
  const shown = manager.getSnapshot().stacks[0].modals.map(({ title, kind }) => `${kind} ${title}`);
  expect([shown, warn.mock.calls]).toEqual([["error Pump", "error Valve"], []]);
});
