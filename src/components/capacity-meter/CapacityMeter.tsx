"use client";

import { forwardRef, Fragment, useContext, type HTMLAttributes } from "react";
import { isShown } from "../../core/labelling/nodes.js";
import { canPaint } from "../../core/meter/paint.js";
import { usePainter } from "../../core/meter/usePainter.js";
import { flag } from "../../shared/flag.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { partsType, stringType, type PropTypes } from "../../shared/propTypes.js";
import { omitProps } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { EM_PROBE } from "../common/frame.js";
import { scaleSpacer } from "../common/StraightFace.js";
import { meterCaptions } from "./captions.js";
import { meterFace, type MeterLookProps } from "./MeterFace.js";
import { meterPainter, MOVING_PARTS, withEveryFill } from "./painter.js";
import { CAPACITY_METER_OPTIONS, type CapacityMeterOptions } from "./types.js";
import { useCapacityMeterInternal } from "./useCapacityMeter.js";

interface OwnProps extends CapacityMeterOptions, MeterLookProps {}

export interface CapacityMeterProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children"> {}

const OWN_PROPS: PropTypes<OwnProps> = {
  ...CAPACITY_METER_OPTIONS,
  color: stringType,
  overflowColor: stringType,
  parts: partsType,
};

/** A bar that shows how much of a capacity is in use, and by how much it is exceeded. */
export const CapacityMeter = /* @__PURE__ */ forwardRef<HTMLDivElement, CapacityMeterProps>(
  function CapacityMeter(ownProps, forwardedRef) {
    const props = useDefaults("CapacityMeter", ownProps, OWN_PROPS);
    const internals = useCapacityMeterInternal(props, useContext(ThemeContext));
    const { state: meter, scale, history } = internals;
    const own = {
      ...meter.rootProps,
      className: "knurl-capacity-meter",
      "data-labelled": flag(isShown(props.label)),
      "data-show-value": flag(props.showValue),
      "data-orientation": meter.vertical ? "vertical" : "horizontal",
    };
    const rootProps = mergeProps(own, omitProps(props, OWN_PROPS));
    const isPainted = canPaint(props, MOVING_PARTS);
    const createPainter = (root: Element) => meterPainter(root, internals);
    const ref = usePainter(history, forwardedRef, rootProps, isPainted ? createPainter : undefined);
    const captions = meterCaptions(meter, props, meter.labelProps);
    return (
      <div {...rootProps} ref={ref}>
        {captions.label}
        <Fragment key={`picture ${isPainted}`}>
          {captions.status}
          {captions.value}
          {meterFace(isPainted ? withEveryFill(meter) : meter, props, {
            scale,
            isPainted,
            // The hook's ref goes on the svg, since padding may make the bar shorter than the root.
            svgProps: { ref: meter.rootProps.ref },
            probe: meter.ticks.length > 0 && EM_PROBE,
          })}
        </Fragment>
        {scaleSpacer(meter)}
      </div>
    );
  },
);
