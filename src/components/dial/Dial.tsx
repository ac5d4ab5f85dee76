"use client";

import {
  forwardRef,
  useContext,
  useImperativeHandle,
  type CSSProperties,
  type HTMLAttributes,
} from "react";
import { EDITOR_PROPS, type EditorProps } from "../../core/editor/types.js";
import { isShown } from "../../core/labelling/nodes.js";
import { flag } from "../../shared/flag.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { partsType, type PropTypes } from "../../shared/propTypes.js";
import { omitProps } from "../../shared/splitProps.js";
import { useIsHydrated } from "../../shared/useIsHydrated.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { editorField } from "../common/EditorField.js";
import { EM_PROBE, renderHiddenInputs } from "../common/frame.js";
import { dialCaptions } from "./captions.js";
import { dialFace } from "./DialFace.js";
import { hasDetail } from "./geometry.js";
import type { DialParts } from "./parts.js";
import { DIAL_OPTIONS, type DialOptions } from "./types.js";
import { useDialInternal } from "./useDial.js";

interface OwnProps extends DialOptions, EditorProps {
  /**
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: DialParts;
}

export interface DialProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children"> {}

const OWN_PROPS: PropTypes<OwnProps> = {
  ...DIAL_OPTIONS,
  ...EDITOR_PROPS,
  parts: partsType,
};

/** A round control for a number in a range, after Qt's QDial. */
export const Dial = /* @__PURE__ */ forwardRef<HTMLDivElement, DialProps>(
  function Dial(ownProps, forwardedRef) {
    const props = useDefaults("Dial", ownProps, OWN_PROPS);
    const { label, parts = {} } = props;
    const theme = useContext(ThemeContext);
    const { dial, range, layout, store } = useDialInternal(props, theme);
    const editor = store.getEditor(dial, props, theme, range);
    useImperativeHandle(forwardedRef, () => store.range.value.root.get() as HTMLDivElement, [
      store,
    ]);
    // A strict CSP would refuse the style in a server's HTML.
    const isHydrated = useIsHydrated();

    const state = dial.value === dial.position ? dial : { ...dial, value: dial.position };
    const editableProps = editor.readoutProps();
    const captions = dialCaptions(state, props, { labelProps: dial.labelProps, editableProps });
    const { width, height } = layout.picture;
    const isBare = !captions.label && !captions.value && !captions.ends;
    const own = Object.assign(mergeProps(dial.controlProps, editor.triggerProps()), {
      className: "knurl-dial",
      "data-labelled": flag(isShown(label)),
      "data-bare": flag(isBare),
      "data-drag-mode": props.dragMode,
      style:
        isHydrated && !isBare
          ? ({ "--_knurl-dial-size": `${width}px` } as CSSProperties)
          : undefined,
    });
    return (
      <>
        <div {...mergeProps(own, omitProps(props, OWN_PROPS))}>
          {dialFace(state, parts, {
            layout,
            svgProps: { ref: dial.faceRef, width, height },
            editableProps,
            isPending: props.pending,
            probe: hasDetail(props) && EM_PROBE,
          })}
          {captions.ends}
          {captions.value}
          {captions.label}
          {renderHiddenInputs(dial.hiddenInputs)}
        </div>
        {/* A slider's children are hidden from screen readers, so the field comes after it. */}
        {editorField("knurl-dial", editor, parts, state)}
      </>
    );
  },
);
