import { ModalHost, type ModalHostParts } from "knurl";

const parts: ModalHostParts = {
  card: (_, { kind, title, titleProps, handle }) => (
    <div className={`toast toast-${kind}`}>
      <strong {...titleProps}>{title}</strong>
      <button onClick={() => handle.close("close-button")}>Dismiss</button>
    </div>
  ),
};

export const Toasts = () => <ModalHost parts={parts} />;
