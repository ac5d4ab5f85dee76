import { createModalManager, Modal, ModalHost } from "knurl";
import { useState } from "react";
import { expect, vi } from "vitest";
import { describeConformance } from "../../support/conformance.js";
import { mouse, pointIn } from "../../support/input.js";

const pressed = vi.fn();
const actions = [
  { label: "Retry", keepOpen: true, onClick: pressed },
  { role: "confirm", keepOpen: true },
];
const options = { description: "Details", actions, progress: 40, animationDuration: 0 };

async function operate(root) {
  pressed.mockClear();
  await mouse.click(pointIn(root.querySelector(".knurl-modal-action")));
  expect(pressed).toHaveBeenCalledOnce();
}

function EveryKind(props) {
  const [manager] = useState(() => {
    const made = createModalManager({ limit: 1, duration: 9000 });
    const positions = ["top-left", "top-right", "bottom-left", "bottom-right", "center-center"];
    ["info", "success", "warning", "error", "custom"].forEach((kind, index) => {
      made.show({ ...options, kind, title: kind, position: positions[index] });
    });
    made.info("Queued");
    return made;
  });
  return <ModalHost manager={manager} {...props} />;
}

function Declared(props) {
  const [manager] = useState(createModalManager);
  return (
    <>
      <Modal manager={manager} open kind="info" title="Title" {...options} {...props} />
      <ModalHost manager={manager} />
    </>
  );
}

describeConformance("ModalHost", {
  element: (props) => <EveryKind {...props} />,
  className: "knurl-modal-host",
  textProp: "aria-label",
  badProps: [{ limit: 0 }, { position: "nowhere" }],
  operate,
});

describeConformance("Modal", {
  element: (props) => <Declared {...props} />,
  className: "knurl-modal",
  textProp: "title",
  badProps: [{ progress: NaN }, { duration: -5 }, { animationDuration: NaN }],
  operate,
});
