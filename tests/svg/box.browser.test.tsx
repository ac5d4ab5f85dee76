import { render } from "@testing-library/react";
import { loadSvg } from "knurl";
import { describe, expect, onTestFinished, test } from "vitest";
import { photograph, show } from "./pixels.js";
import { label, svg } from "./samples.js";

const COVER =
  "display:block!important;position:fixed!important;inset:0!important;background:red!important";

function makeBoard() {
  const { container } = render(
    <div style={{ width: 100, padding: 40, background: "white" }}>
      <div />
    </div>,
  );
  return container.firstElementChild;
}

async function expectInside(board) {
  const colorAt = await photograph(board);
  expect([colorAt(90, 90), colorAt(30, 90), colorAt(150, 90)]).toEqual(["red", "white", "white"]);
}

describe.each([
  `@layer a{@scope{:scope{${COVER}}}}`,
  `:host{${COVER};contain:none!important;scale:9!important}`,
  String.raw`:/**/h\6f st(*){display:block!important;box-shadow:0 0 0 999px red!important}`,
  "svg{position:fixed!important;inset:0;scale:9;overflow:visible!important;outline:999px solid red}",
  `*{contain:none!important;overflow-clip-margin:999px!important}div{${COVER}}`,
])("nothing is drawn outside the box by %s", (css) => {
  const src = svg(`<style>${css}</style><circle r="9999" fill="red"/>${label("")}`);

  test("mounted in a plain element, even with no rule taken out", async () => {
    const board = makeBoard();
    const renderer = await loadSvg(src, { trusted: true });
    onTestFinished(renderer.dispose);
    await renderer.mount(board.firstElementChild);
    await expectInside(board);
  });

  test("in a SvgImage whose page overrides every style that it can", async () => {
    const board = makeBoard();
    render(<style>{"span { display: inline !important; contain: none !important }"}</style>);
    const { root } = await show({ src }, { container: board.firstElementChild });
    root.firstElementChild.style.cssText = "all: unset !important";
    await expectInside(board);
  });
});
