// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from "@testing-library/react";
import { Modal, ModalHost, modals, Spinner } from "knurl";
import { afterEach, expect, test } from "vitest";
import { describeInSimulatedDom } from "./simulatedDom.js";

afterEach(() => {
  cleanup();
  modals.closeAll();
});

test("in jsdom, a notification is found once by its text, and closes", async () => {
  render(<ModalHost />);
  const { closed } = await act(() => modals.success("Saved"));
  expect(screen.getByText("Saved").className).toBe("knurl-modal-title");
  fireEvent.click(screen.getByRole("button", { name: "Close" }));
  expect(await closed).toBe("close-button");
  expect(screen.queryByRole("group")).toBeNull();
});

test("in jsdom, a question can be answered", async () => {
  render(<ModalHost />);
  let answer;
  act(() => void (answer = modals.confirm({ title: "Reset?" })));
  expect(screen.getByRole("dialog", { name: "Reset?" }).open).toBe(true);
  fireEvent.click(screen.getByRole("button", { name: "OK" }));
  expect(await answer).toBe(true);
  expect(screen.queryByRole("dialog")).toBeNull();
});

test("in jsdom, a Modal shows a Spinner whose speed changes", () => {
  const app = (speed) => (
    <>
      <ModalHost />
      <Modal open blocking title="Working">
        <Spinner speed={speed} />
      </Modal>
    </>
  );
  render(app(1)).rerender(app(2));
  expect(screen.getByRole("dialog").contains(screen.getByRole("progressbar"))).toBe(true);
});

describeInSimulatedDom("jsdom");
