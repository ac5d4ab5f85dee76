import {
  Dial,
  Gauge,
  ModalHost,
  modals,
  Slider,
  SvgAnchor,
  SvgImage,
  useTheme,
  type SvgRect,
} from "knurl";
import { exportSvg, saveFile } from "knurl/export";
import { useEffect, useRef, useState, type CSSProperties } from "react";

/** In litres. */
const CAPACITY = 1000;
/** In litres a second: from the pump, and through the open valve of a full tank. */
const INFLOW = 45;
const MAX_OUTFLOW = 80;
const STEP_SECONDS = 0.1;
const ALARM_LEVEL = 0.9;

const ZONES = [{ from: ALARM_LEVEL * 100, color: "var(--knurl-danger)" }];
const TINT = "color-mix(in srgb, var(--knurl-success) 40%, var(--knurl-surface))";
const RUNNING = globalThis.CSS?.supports?.("color", "color-mix(in srgb, red, red)")
  ? TINT
  : "var(--knurl-success)";

const ROW: CSSProperties = { display: "flex", flexWrap: "wrap", alignItems: "center", gap: 8 };
const FACEPLATE: CSSProperties = {
  display: "grid",
  gap: 8,
  boxSizing: "border-box",
  width: 224,
  padding: 12,
  border: "1px solid var(--knurl-border)",
  borderRadius: "var(--knurl-radius)",
  background: "var(--knurl-surface)",
};

/** Simulates a tank, which drains with the square root of its level. `opening` is in percent. */
function useTank(isFilling: boolean, opening: number) {
  const [volume, setVolume] = useState(420);
  const fullOutflow = MAX_OUTFLOW * (opening / 100);

  useEffect(() => {
    function step(before: number): number {
      const flow = (isFilling ? INFLOW : 0) - fullOutflow * Math.sqrt(before / CAPACITY);
      return Math.min(CAPACITY, Math.max(0, before + flow * STEP_SECONDS));
    }
    const timer = setInterval(() => setVolume(step), STEP_SECONDS * 1000);
    return () => clearInterval(timer);
  }, [isFilling, fullOutflow]);

  return { volume, outflow: fullOutflow * Math.sqrt(volume / CAPACITY) };
}

interface FaceplateProps {
  opening: number;
  onOpeningChange(opening: number): void;
  onClose(): void;
}

function ValveFaceplate({ opening, onOpeningChange, onClose }: FaceplateProps) {
  return (
    <div
      role="group"
      aria-label="Valve faceplate"
      style={FACEPLATE}
      onKeyDown={(event) => event.key === "Escape" && !event.defaultPrevented && onClose()}
    >
      <Slider
        label="Opening"
        unit="%"
        max={100}
        showValue
        value={opening}
        onValueChange={onOpeningChange}
      />
      <div style={{ ...ROW, justifyContent: "space-between" }}>
        <button className="button" onClick={() => onOpeningChange(0)}>
          Shut valve
        </button>
        <button className="button" onClick={onClose}>
          Done
        </button>
      </div>
    </div>
  );
}

/** `src` is the plant's drawing. It has no animation or state of its own. */
export function MixingPlant({ src }: { src: string }) {
  const { locale } = useTheme();
  const picture = useRef<HTMLSpanElement>(null);
  const [isPumping, setPumping] = useState(true);
  const [isJogging, setJogging] = useState(false);
  const [isMixing, setMixing] = useState(true);
  const [hasSensorFailed, setSensorFailed] = useState(false);
  const [showsFaceplate, setShowsFaceplate] = useState(false);
  const [opening, setOpening] = useState(30);
  const [viewBox, setViewBox] = useState<SvgRect>();

  const isFilling = isPumping || isJogging;
  const { volume, outflow } = useTank(isFilling, opening);
  // NaN means no data.
  const level = hasSensorFailed ? NaN : volume / CAPACITY;
  const isTooFull = level > ALARM_LEVEL;

  const format = (value: number, digits: number) =>
    value.toLocaleString(locale, { minimumFractionDigits: digits, maximumFractionDigits: digits });

  useEffect(() => {
    if (!isTooFull || !isFilling) return;
    const alarm = modals.error({
      title: `The tank is over ${ALARM_LEVEL.toLocaleString(locale, { style: "percent" })} full`,
      description: "Stop the pump, or open the outlet valve.",
      actions: [{ label: "Stop the pump", onClick: () => setPumping(false) }],
      // On a phone, a card at the top would cover the gauge.
      position: "bottom-right",
      duration: 0,
    });
    return () => void alarm.close();
  }, [isTooFull, isFilling, locale]);

  function closeFaceplate() {
    setShowsFaceplate(false);
    picture.current?.querySelector<HTMLElement>('[data-name="valve"]')?.focus();
  }

  async function exportMoment() {
    if (!picture.current) return;
    try {
      const svg = await exportSvg(picture.current, { background: "page" });
      await saveFile(svg, { suggestedName: "mixing-plant.svg" });
    } catch (error) {
      modals.error({
        title: "The picture was not saved",
        description: String(error),
        position: "bottom-right",
      });
    }
  }

  return (
    <div
      className="panel"
      style={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: 16, maxWidth: 680 }}
    >
      <SvgImage
        ref={picture}
        src={src}
        alt="Mixing plant"
        width="100%"
        zoomable
        viewBox={viewBox}
        onViewBoxChange={setViewBox}
        elements={{
          pump: {
            label: "Pump",
            pressed: isPumping,
            fill: isFilling ? RUNNING : undefined,
            onClick: () => setPumping(!isPumping),
          },
          jog: {
            label: "Hold to jog the pump",
            fill: isJogging ? RUNNING : undefined,
            onPressChange: setJogging,
          },
          mixer: {
            label: "Mixer",
            pressed: isMixing,
            fill: isMixing ? RUNNING : undefined,
            onClick: () => setMixing(!isMixing),
          },
          valve: {
            label: "Valve faceplate",
            pressed: showsFaceplate,
            onClick: () => setShowsFaceplate(!showsFaceplate),
          },
          "pump-state": { text: isFilling ? "On" : "Off" },
          impeller: { spin: isFilling ? 1 : 0 },
          paddle: { spin: isMixing ? 0.4 : 0 },
          inlet: { flow: INFLOW, hidden: !isFilling },
          outlet: { flow: outflow, hidden: outflow < 0.1 },
          tank: {
            fillLevel: level,
            fill: isTooFull ? "var(--knurl-danger)" : "var(--knurl-accent)",
          },
          sensor: {
            blink: hasSensorFailed,
            stroke: hasSensorFailed ? "var(--knurl-danger)" : undefined,
          },
          volume: { label: "Volume", text: hasSensorFailed ? NaN : `${format(volume, 0)} L` },
          outflow: { label: "Outflow", text: `${format(outflow, 1)} L/s` },
          alarm: { label: "High level alarm", hidden: !isTooFull, blink: isTooFull },
        }}
      >
        {showsFaceplate && (
          <SvgAnchor to="stem" side="left" offset={40} avoidCollisions style={{ zIndex: 1 }}>
            <ValveFaceplate
              opening={opening}
              onOpeningChange={setOpening}
              onClose={closeFaceplate}
            />
          </SvgAnchor>
        )}
        <SvgAnchor to="sensor" side="right" offset={12} style={{ width: "25%" }}>
          <Gauge
            aria-label="Level"
            value={hasSensorFailed ? null : Math.round(level * 100)}
            max={100}
            unit="%"
            zones={ZONES}
          />
        </SvgAnchor>
        <SvgAnchor to="stem" side="top" offset={0}>
          <Dial
            aria-label="Outlet valve"
            size={44}
            max={100}
            value={opening}
            onValueChange={setOpening}
          />
        </SvgAnchor>
      </SvgImage>
      <div style={ROW}>
        <button className="button" onClick={() => setViewBox(undefined)}>
          Fit
        </button>
        <button className="button" onClick={() => setSensorFailed(!hasSensorFailed)}>
          {hasSensorFailed ? "Repair the sensor" : "Fail the sensor"}
        </button>
        <button className="button" onClick={exportMoment}>
          Export this moment
        </button>
      </div>
      <p className="caption">
        Press the pump, the mixer or the valve, or hold Jog. Pinch, or hold Ctrl and scroll, to
        zoom.
      </p>
      <ModalHost />
    </div>
  );
}
