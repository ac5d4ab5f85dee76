import type { Localization } from "../../core/messages/localization.js";
import type { MeterMessages } from "../../core/messages/meter.js";
import { measuredValue } from "../../core/meter/measurement.js";
import { FONT_SIZE } from "../../core/scale/size.js";
import { fontFamily, mutedText } from "../../theme/paints.js";
import { stackTexts, toStaticTexts, widthOf, type StaticText } from "../common/staticText.js";
import { readoutCaptions, zoneBar } from "./captions.js";
import type { ReadoutProps } from "./Readout.js";
import { readoutModel } from "./state.js";

/** The number's font size and line height in px, as readout.css has them. */
const VALUE = { fontSize: 18, lineHeight: 24 };
const ZONE_HEIGHT = 4;

/** A Readout as one picture. It uses no hook, so that it also renders where only server components can. */
export function StaticReadout(props: ReadoutProps & Localization<MeterMessages>) {
  const state = readoutModel(props, props)(measuredValue(props.value));
  const captions = readoutCaptions(state, props);
  const [label, value, status] = (["label", "value", "status"] as const).map((name) =>
    toStaticTexts(captions, [name]),
  ) as [StaticText[], StaticText[], StaticText[]];
  const scale = VALUE.fontSize / FONT_SIZE;
  const valueWidth = Math.max(0, ...value.map(widthOf)) * scale;
  const width = Math.max(1, valueWidth, ...[...label, ...status].map(widthOf));
  const stack = (texts: StaticText[], y: number) =>
    stackTexts(texts, Infinity, { x: 0, y, textAnchor: "start" });

  const above = stack(label, 0);
  const zoneTop = above.height + VALUE.lineHeight;
  const statusTop = zoneTop + (props.zones?.length ? ZONE_HEIGHT : 0);
  const below = stack(status, statusTop);
  const number = value.map((text) => ({
    ...text,
    color: text.color ?? (state.stale ? mutedText : undefined),
  }));
  return (
    <svg width={width} height={statusTop + below.height} fontFamily={fontFamily}>
      {above.node}
      <g transform={`translate(0 ${above.height}) scale(${scale})`}>{stack(number, 0).node}</g>
      {state.zone && zoneBar(state, props.parts, { y: zoneTop, width })}
      {below.node}
    </svg>
  );
}
