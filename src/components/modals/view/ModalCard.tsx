"use client";

import { Suspense, useEffect, type ComponentPropsWithRef, type ReactNode } from "react";
import { flag } from "../../../shared/flag.js";
import { mergeProps } from "../../../shared/mergeProps.js";
import { renderPart, renderRolePart, type HtmlPartProps } from "../../../shared/parts.js";
import { safeCall } from "../../../shared/safeCall.js";
import { useMessages } from "../../../theme/useMessages.js";
import { getTextProps } from "../behaviour/modalProps.js";
import { modalMessages } from "../../../core/messages/modals.js";
import { isNothing } from "../store/notice.js";
import type { ModalAction, ModalHandle } from "../store/types.js";
import { drawCloseIcon, drawKindIcon } from "./icons.js";
import type { CardModal, ModalPartState, ModalParts } from "./parts.js";

interface ModalCardProps {
  modal: CardModal;
  parts?: ModalParts;
  rootProps?: ComponentPropsWithRef<"div">;
}

/** The Suspense fallback. It pauses the timer, and has the content announced when it arrives. */
function Pending({ handle, children }: { handle: ModalHandle; children: ReactNode }) {
  useEffect(() => {
    handle.pause("suspense");
    return () => {
      handle.resume("suspense");
      handle.update({});
    };
  }, [handle]);
  return children;
}

/** This is a component, so that a content function which suspends does so inside its own boundary. */
function Content({ modal: { content, handle } }: { modal: CardModal }) {
  return typeof content === "function" ? content(handle) : content;
}

function Card({ modal, parts = {}, rootProps = {} }: ModalCardProps) {
  const { handle, title, description, content, progress, indeterminate, actions = [] } = modal;
  const messages = useMessages(modalMessages);
  const state: ModalPartState = {
    ...modal,
    titleProps: getTextProps(handle, "title"),
    descriptionProps: getTextProps(handle, "description"),
  };

  function draw(tag: string, name: Exclude<keyof ModalParts, "action">, props: HtmlPartProps) {
    return renderPart(tag, parts[name], { className: `knurl-modal-${name}`, ...props }, state);
  }

  /** A box that is drawn only when there is something to put in it. */
  function drawBox(name: Parameters<typeof draw>[1], children: ReactNode, props?: HtmlPartProps) {
    if (isNothing(children)) return null;
    return draw(name === "icon" ? "span" : "div", name, { ...props, children });
  }

  function drawAction(action: ModalAction, index: number) {
    const { label, role, onClick, keepOpen } = action;
    const props = {
      type: "button",
      className: "knurl-modal-action",
      "data-role": role,
      children: label ?? messages[role ?? "close"],
      onClick() {
        safeCall(onClick, handle);
        if (!keepOpen) handle.close(role ?? "action");
      },
    };
    return renderPart("button", parts.action, props, { ...state, action, index }, index);
  }

  const hasText = !isNothing(title) || !isNothing(description);
  const hasBar = progress !== undefined || indeterminate === true;
  const barProps = { "aria-label": messages.progress, value: progress, max: 100 };
  const closeProps = {
    type: "button",
    "aria-label": messages.close,
    onClick: () => handle.close("close-button"),
    children: drawCloseIcon(modal.closeIcon),
  };

  const text = hasText && (
    <>
      {drawBox("title", title, state.titleProps)}
      {drawBox("description", description, state.descriptionProps)}
    </>
  );
  const ring = (
    <span className="knurl-modal-icon">{drawKindIcon({ kind: "info", loading: true })}</span>
  );
  const lazyContent = !isNothing(content) && (
    <Suspense fallback={<Pending handle={handle}>{ring}</Pending>}>
      <Content modal={modal} />
    </Suspense>
  );
  const body = (
    <>
      {drawBox("text", text)}
      {drawBox("content", lazyContent, { dir: typeof content === "string" ? "auto" : undefined })}
      {hasBar && draw("progress", "progress", barProps)}
      {actions.length > 0 &&
        drawBox("actions", actions.map(drawAction), {
          "data-beside": flag(actions.length === 1 && hasText && !lazyContent && !hasBar),
        })}
    </>
  );
  const own: HtmlPartProps = {
    className: modal.className ? `knurl-modal ${modal.className}` : "knurl-modal",
    "data-kind": modal.kind,
    children: (
      <>
        {drawBox("icon", drawKindIcon(modal))}
        {drawBox("body", body)}
        {modal.closable && draw("button", "close", closeProps)}
      </>
    ),
  };
  return renderRolePart("div", parts.card, mergeProps(own, rootProps) as typeof own, state);
}

/** A modal's appearance, with its own Suspense boundary. The behaviour belongs to `ModalItem`. */
export function ModalCard(props: ModalCardProps) {
  const { handle, kind, closable } = props.modal;
  const fallback = (
    <Pending handle={handle}>
      <Card modal={{ handle, kind, closable, loading: true }} />
    </Pending>
  );
  return (
    <Suspense fallback={fallback}>
      <Card {...props} />
    </Suspense>
  );
}
