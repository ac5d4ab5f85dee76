import { Modal } from "knurl";
import { useState } from "react";

export function Rename() {
  const [open, setOpen] = useState(true);
  return (
    <Modal open={open} onOpenChange={setOpen} blocking title="Rename">
      <input aria-label="Name" />
    </Modal>
  );
}
