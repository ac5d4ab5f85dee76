import { ModalHost, modals } from "knurl";

async function save() {
  const note = modals.success("Saved", { description: "Stored in slot 3." });
  note.update({ description: "Stored in slot 4." });
  console.log(await note.closed); // "timeout", "close-button", "escape", "swipe", ...
}

export const App = () => (
  <>
    <button onClick={save}>Save</button>
    <ModalHost />
  </>
);
