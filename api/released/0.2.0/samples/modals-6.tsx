import { useModalManager } from "knurl";

export function Log() {
  const { stacks, announcements, rootProps, getModalProps, getTextProps } = useModalManager();
  const shown = stacks.flatMap((stack) => stack.modals);
  return (
    <section {...rootProps} aria-label="Events">
      {shown.map((modal) => (
        <div key={modal.handle.key} {...getModalProps(modal)}>
          <span {...getTextProps(modal.handle, "title")}>{modal.title}</span>
        </div>
      ))}
      <div aria-live="polite" className="knurl-visually-hidden">
        {announcements.map(({ key, text }) => (
          <p key={key}>{text}</p>
        ))}
      </div>
    </section>
  );
}
