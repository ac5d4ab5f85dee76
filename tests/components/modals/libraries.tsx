// Each library's modal dialog, as its own manual writes it, with the least styling that places it.
import { Dialog as Ark } from "@ark-ui/react/dialog";
import { Portal as ArkPortal } from "@ark-ui/react/portal";
import { Dialog as BaseDialog } from "@base-ui/react/dialog";
import { Drawer as BaseDrawer } from "@base-ui/react/drawer";
import * as Headless from "@headlessui/react";
import * as Mantine from "@mantine/core";
import mantineStyles from "@mantine/core/styles.css?inline";
import MuiDialog from "@mui/material/Dialog";
import * as Radix from "@radix-ui/react-dialog";
import { useEffect, useRef } from "react";
import * as Aria from "react-aria-components";
import { Drawer as Vaul } from "vaul";

const COVER = { position: "fixed", inset: 0, zIndex: 9999, background: "#0008" };
const PANEL = { ...COVER, inset: "260px 300px 0", padding: 16, background: "white" };
const closing = (onClose) => (isOpen) => isOpen || onClose();

function Native({ open, onClose, children }) {
  const ref = useRef(null);
  useEffect(() => {
    const dialog = ref.current;
    if (!open) return;
    dialog.showModal();
    function closeOutside({ clientX: x, clientY: y }) {
      const { left, right, top, bottom } = dialog.getBoundingClientRect();
      if (x < left || x > right || y < top || y > bottom) onClose();
    }
    dialog.addEventListener("click", closeOutside);
    return () => {
      dialog.removeEventListener("click", closeOutside);
      dialog.close();
    };
  }, [open, onClose]);
  return (
    <dialog ref={ref} onCancel={onClose} aria-label="Settings">
      {children}
    </dialog>
  );
}

const radixLike = (Kit) =>
  function Dialog({ open, onClose, children }) {
    return (
      <Kit.Root open={open} onOpenChange={closing(onClose)}>
        <Kit.Portal>
          <Kit.Overlay style={COVER} />
          <Kit.Content style={PANEL} aria-describedby={undefined}>
            <Kit.Title>Settings</Kit.Title>
            {children}
          </Kit.Content>
        </Kit.Portal>
      </Kit.Root>
    );
  };

const baseLike = (Kit) =>
  function Dialog({ open, onClose, children }) {
    return (
      <Kit.Root open={open} onOpenChange={closing(onClose)}>
        <Kit.Portal>
          <Kit.Backdrop style={COVER} />
          <Kit.Viewport style={{ ...COVER, background: "none" }}>
            <Kit.Popup style={{ ...PANEL, translate: "0 var(--drawer-swipe-movement-y, 0)" }}>
              <Kit.Title>Settings</Kit.Title>
              {children}
            </Kit.Popup>
          </Kit.Viewport>
        </Kit.Portal>
      </Kit.Root>
    );
  };

export const LIBRARIES = {
  "<dialog>": Native,
  Radix: radixLike(Radix),
  MUI: (props) => <MuiDialog {...props} transitionDuration={0} />,
  "Headless UI": ({ children, ...props }) => (
    <Headless.Dialog {...props}>
      <Headless.DialogBackdrop style={COVER} />
      <Headless.DialogPanel style={PANEL}>{children}</Headless.DialogPanel>
    </Headless.Dialog>
  ),
  "React Aria": ({ open, onClose, children }) => (
    <Aria.ModalOverlay isOpen={open} onOpenChange={closing(onClose)} isDismissable style={COVER}>
      <Aria.Modal style={PANEL}>
        <Aria.Dialog aria-label="Settings">{children}</Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  ),
  "Base UI": baseLike(BaseDialog),
  "Base UI Drawer": baseLike(BaseDrawer),
  Mantine: ({ open, ...props }) => (
    <Mantine.MantineProvider>
      <style>{mantineStyles}</style>
      <Mantine.Modal
        {...props}
        opened={open}
        withCloseButton={false}
        transitionProps={{ duration: 0 }}
      />
    </Mantine.MantineProvider>
  ),
  "Ark UI": ({ open, onClose, children }) => (
    <Ark.Root
      open={open}
      onOpenChange={(details) => closing(onClose)(details.open)}
      lazyMount
      unmountOnExit
    >
      <ArkPortal>
        <Ark.Backdrop style={COVER} />
        <Ark.Positioner style={{ ...COVER, background: "none" }}>
          <Ark.Content style={PANEL}>
            <Ark.Title>Settings</Ark.Title>
            {children}
          </Ark.Content>
        </Ark.Positioner>
      </ArkPortal>
    </Ark.Root>
  ),
  vaul: radixLike(Vaul),
};
