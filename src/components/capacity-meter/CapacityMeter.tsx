"use client";

import { forwardRef, useContext, type HTMLAttributes } from "react";
import { renderLabel, EM_PROBE, labelProps, readoutProps } from "../common/frame.js";
import { isShown } from "../../core/labelling/nodes.js";
import { METER_OPTIONS } from "../../core/meter/options.js";
import { canPaint } from "../../core/meter/paint.js";
import { useMeter } from "../../core/meter/useMeter.js";
import { usePainter } from "../../core/meter/usePainter.js";
import { scaleSpacer } from "../common/StraightFace.js";
import { flag } from "../../shared/flag.js";
import { mergeProps } from "../../shared/mergeProps.js";
import { renderPart } from "../../shared/parts.js";
import { omitProps, type PropNames } from "../../shared/splitProps.js";
import { ThemeContext } from "../../theme/context.js";
import { useDefaults } from "../../theme/useDefaults.js";
import { capacityOf } from "./geometry.js";
import { meterFace, type MeterLookProps } from "./MeterFace.js";
import { meterPainter, MOVING_PARTS, withEveryShape } from "./painter.js";
import { useBar, type CapacityMeterOptions } from "./useCapacityMeter.js";

interface OwnProps extends CapacityMeterOptions, MeterLookProps {}

export interface CapacityMeterProps
  extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children"> {}

const OWN_PROPS: PropNames<OwnProps> = {
  ...METER_OPTIONS,
  capacity: true,
  ticks: true,
  orientation: true,
  showValue: true,
  color: true,
  overflowColor: true,
  parts: true,
};

/** A bar that shows how much of a capacity is in use, and by how much it is exceeded. */
export const CapacityMeter = /* @__PURE__ */ forwardRef<HTMLDivElement, CapacityMeterProps>(
  function CapacityMeter(ownProps, forwardedRef) {
    const props = useDefaults("CapacityMeter", ownProps);
    const { label, showValue, parts = {} } = props;
    const shared = useMeter(props, useContext(ThemeContext), "min");
    const meter = useBar(props, shared);
    const isPainted = canPaint(props, MOVING_PARTS);
    const { ref, key } = usePainter(
      shared.feed,
      forwardedRef,
      isPainted
        ? (root) => meterPainter(root, shared, meter, capacityOf(props, shared.axis))
        : undefined,
    );
    const { status } = meter;
    const own = {
      ...meter.rootProps,
      ref,
      className: "knurl-capacity-meter",
      "data-labelled": flag(isShown(label)),
      "data-show-value": flag(showValue),
      "data-orientation": meter.vertical ? "vertical" : "horizontal",
    };
    return (
      <div key={key} {...mergeProps(own, omitProps(props, OWN_PROPS))}>
        {renderLabel(
          "span",
          parts.label,
          labelProps("knurl-capacity-meter-label", label, meter.labelProps),
          meter,
        )}
        {status &&
          renderPart(
            "span",
            parts.status,
            readoutProps("knurl-capacity-meter-status", status.text, status.samples),
            meter,
          )}
        {showValue &&
          renderPart(
            "span",
            parts.value,
            readoutProps("knurl-capacity-meter-value", meter.text, meter.readoutSamples),
            meter,
          )}
        {/* The hook's ref goes on the svg, since padding may make the bar shorter than the root. */}
        {meterFace(
          isPainted ? withEveryShape(meter) : meter,
          props,
          { ref: meter.rootProps.ref },
          meter.ticks.length > 0 && EM_PROBE,
        )}
        {scaleSpacer(meter)}
      </div>
    );
  },
);
