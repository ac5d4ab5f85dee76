"use client";

import { forwardRef, Fragment, useContext, type HTMLAttributes } from "react";
import { canPaint } from "../../core/meter/paint.js";
import { usePainter } from "../../core/meter/usePainter.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { partsType, type PropTypes } from "../../shared/propTypes.js";
import { omitProps } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { readoutCaptions, zoneBar, zoneColor } from "./captions.js";
import { MOVING_PARTS, readoutPainter } from "./painter.js";
import { READOUT_OPTIONS, type ReadoutOptions, type ReadoutParts } from "./types.js";
import { useReadoutInternal } from "./useReadout.js";

interface OwnProps extends ReadoutOptions {
  /**
   * Props for each element, a function that draws it instead, or `null` to hide it.
   * @default none
   */
  parts?: ReadoutParts;
}

export interface ReadoutProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children"> {}

const OWN_PROPS: PropTypes<OwnProps> = { ...READOUT_OPTIONS, parts: partsType };

/** A live number with its unit, as text. */
export const Readout = /* @__PURE__ */ forwardRef<HTMLDivElement, ReadoutProps>(
  function Readout(ownProps, forwardedRef) {
    const props = useDefaults("Readout", ownProps, OWN_PROPS);
    const { readout, stateFor, history } = useReadoutInternal(props, useContext(ThemeContext));
    const own = { ...readout.rootProps, className: "knurl-readout" };
    const rootProps = mergeProps(own, omitProps(props, OWN_PROPS));
    const isPainted = canPaint(props, MOVING_PARTS);
    const createPainter = (root: Element) => readoutPainter(root, stateFor, zoneColor);
    const ref = usePainter(history, forwardedRef, rootProps, isPainted ? createPainter : undefined);
    const captions = readoutCaptions(readout, props, readout.labelProps);
    return (
      <div {...rootProps} ref={ref}>
        {captions.label}
        <Fragment key={`value ${isPainted}`}>
          {captions.value}
          <span className="knurl-visually-hidden" data-no-data-text="">
            {readout.noDataText}
          </span>
          {!!props.zones?.length && zoneBar(readout, props.parts)}
          {captions.status}
        </Fragment>
      </div>
    );
  },
);
