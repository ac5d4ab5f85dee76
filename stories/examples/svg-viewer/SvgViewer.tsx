import {
  Slider,
  SvgAnchor,
  SvgImage,
  useTheme,
  type SvgRect,
  type SvgRenderer,
  type SvgShapeInfo,
} from "knurl";
import { useEffect, useMemo, useRef, useState, useSyncExternalStore, type DragEvent } from "react";

interface SvgViewerProps {
  /** The file to show until another is opened. */
  src: string;
  tiny?: boolean;
  smilAnimation?: boolean;
  cssAnimation?: boolean;
}

/** A part, by its name or else by a selector. */
type Choice = Partial<SvgShapeInfo>;

const MAX_LISTED = 200;
const LIT = { fill: "var(--knurl-warning)", stroke: "var(--knurl-warning)" };
/** The key for a part that is found by `select`. */
const UNNAMED = "selected shape";

export function SvgViewer({ src, ...options }: SvgViewerProps) {
  const [file, setFile] = useState<{ blob: File; count: number }>();
  const { colorScheme } = useTheme();
  const [backdrop, setBackdrop] = useState<"light" | "dark">();
  const isDark = (backdrop ?? colorScheme) === "dark";
  const picker = useRef<HTMLInputElement>(null);
  const open = (blob?: File) => blob && setFile({ blob, count: (file?.count ?? 0) + 1 });

  function drop(event: DragEvent) {
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  }

  return (
    <div className="viewer panel" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <style>{STYLES}</style>
      <div className="viewer-bar">
        <button className="button" onClick={() => picker.current?.click()}>
          Open…
        </button>
        <p className="caption viewer-grow">
          {file?.blob.name ?? "or drop an .svg or .svgz file here"}
        </p>
        <label>
          <input
            type="checkbox"
            checked={isDark}
            onChange={() => setBackdrop(isDark ? "light" : "dark")}
          />{" "}
          Dark backdrop
        </label>
        <input
          ref={picker}
          type="file"
          accept=".svg,.svgz"
          hidden
          onChange={({ target }) => {
            open(target.files?.[0]);
            target.value = "";
          }}
        />
      </div>
      <OpenFile
        key={JSON.stringify([src, file?.count, options])}
        src={file?.blob ?? src}
        options={options}
        isDark={isDark}
      />
    </div>
  );
}

function zoomed({ x, y, width, height }: SvgRect, factor: number): SvgRect {
  const margin = (1 - 1 / factor) / 2;
  return {
    x: x + width * margin,
    y: y + height * margin,
    width: width / factor,
    height: height / factor,
  };
}

interface OpenFileProps {
  src: string | File;
  options: Omit<SvgViewerProps, "src">;
  isDark: boolean;
}

function OpenFile({ src, options, isDark }: OpenFileProps) {
  const [renderer, setRenderer] = useState<SvgRenderer>();
  const [error, setError] = useState("");
  const [viewBox, setViewBox] = useState<SvgRect>();
  const [choice, setChoice] = useState<Choice>();
  const [hovered, setHovered] = useState<string>();
  const [panRequest, setPanRequest] = useState<{ name: string; count: number }>();
  const lit = hovered === undefined ? choice : { name: hovered };
  const litKey = lit?.name ?? UNNAMED;

  useEffect(() => {
    function clearOnEscape({ key }: KeyboardEvent) {
      if (key !== "Escape") return;
      setChoice(undefined);
      setHovered(undefined);
    }
    document.addEventListener("keydown", clearOnEscape);
    return () => document.removeEventListener("keydown", clearOnEscape);
  }, []);

  function chooseName(name: string) {
    setChoice({ name });
    setPanRequest({ name, count: (panRequest?.count ?? 0) + 1 });
  }

  return (
    <>
      <div className="viewer-main">
        <SvgImage
          className="viewer-stage"
          data-dark={isDark}
          src={src}
          alt="The open file. Arrow keys pan; plus and minus zoom; 0 fits."
          options={options}
          zoomable
          viewBox={viewBox}
          onViewBoxChange={setViewBox}
          elements={lit ? { [litKey]: { ...LIT, select: lit.name ? undefined : lit.select } } : {}}
          fallback={<p role="alert">{error}</p>}
          onLoad={setRenderer}
          onError={({ message }) => setError(message)}
          onInspect={setChoice}
        >
          {lit && <SvgAnchor to={litKey} side="top" className="viewer-pin" />}
          {panRequest && <SvgAnchor key={panRequest.count} to={panRequest.name} autoReveal />}
        </SvgImage>
        {renderer && (
          <Names
            renderer={renderer}
            chosen={choice?.name}
            onChoose={chooseName}
            onHover={setHovered}
          />
        )}
      </div>
      {renderer && (
        <>
          <div className="viewer-bar">
            <button
              className="button"
              aria-label="Zoom out"
              onClick={() => setViewBox(zoomed(viewBox ?? renderer.viewBox, 0.8))}
            >
              −
            </button>
            <button
              className="button"
              aria-label="Zoom in"
              onClick={() => setViewBox(zoomed(viewBox ?? renderer.viewBox, 1.25))}
            >
              +
            </button>
            <button className="button" onClick={() => setViewBox(undefined)}>
              Fit
            </button>
            <Selection key={choice?.name ?? choice?.select} renderer={renderer} choice={choice} />
          </div>
          {renderer.animated && <Timeline renderer={renderer} />}
          {renderer.removed.length > 0 && (
            <p className="caption">
              Removed:{" "}
              {[...new Set(renderer.removed.map(({ name }) => name))].slice(0, 10).join(", ")}
            </p>
          )}
        </>
      )}
    </>
  );
}

/** The chosen part as an entry of `elements`, with its bounds. */
function Selection({ renderer, choice }: { renderer: SvgRenderer; choice: Choice | undefined }) {
  const { formatNumber } = useTheme();
  const [copyStatus, setCopyStatus] = useState("Copy");
  const { name, select } = choice ?? {};
  const code = name ? JSON.stringify(name) : `select: ${JSON.stringify(select)}`;
  const bounds = name && renderer.elementExists(name) ? renderer.boundsOnElement(name) : {};
  const sides = Object.entries<number>({ ...bounds }).map(
    ([side, value]) => `${side} ${formatNumber(Math.round(value * 10) / 10)}`,
  );

  async function copy() {
    try {
      await navigator.clipboard.writeText(code);
      setCopyStatus("Copied");
    } catch {
      setCopyStatus("Could not copy");
    }
  }

  return (
    <>
      <output className="caption viewer-grow" aria-label="Selection">
        {choice ? (
          <code dir="ltr">{code}</code>
        ) : (
          "Click any shape for its name, or point at a name."
        )}{" "}
        {sides.join(", ")}
        {choice && !name && "The file gives this shape no name of its own."}
      </output>
      {choice && (
        <button className="button" onClick={copy}>
          {copyStatus}
        </button>
      )}
    </>
  );
}

interface NamesProps {
  renderer: SvgRenderer;
  chosen: string | undefined;
  onChoose(name: string): void;
  onHover(name: string | undefined): void;
}

/** The keys that `elements` takes for this file. */
function Names({ renderer, chosen, onChoose, onHover }: NamesProps) {
  const { formatNumber } = useTheme();
  const [filter, setFilter] = useState("");
  const list = useRef<HTMLUListElement>(null);
  const all = useMemo(() => renderer.elements(), [renderer]);
  const found = all.filter(({ name, text }) =>
    `${name} ${text}`.toLowerCase().includes(filter.toLowerCase()),
  );
  // The chosen name is always listed, even past the limit or against the filter.
  const listed = new Set([
    ...found.slice(0, MAX_LISTED),
    ...all.filter(({ name }) => name === chosen),
  ]);

  useEffect(() => {
    const item = list.current?.querySelector<HTMLElement>("[aria-pressed=true]");
    if (!list.current || !item) return;
    // Not `scrollIntoView`, which would scroll the page too.
    const { scrollTop, clientHeight } = list.current;
    const lowest = item.offsetTop + item.offsetHeight - clientHeight;
    list.current.scrollTop = Math.min(item.offsetTop, Math.max(lowest, scrollTop));
  }, [chosen]);

  if (all.length === 0) {
    return (
      <p className="viewer-names caption">
        This file has no names. Click a shape to get a selector for it.
      </p>
    );
  }
  return (
    <div className="viewer-names">
      <input
        className="field"
        type="search"
        aria-label="Find a name"
        placeholder={`${formatNumber(all.length)} names`}
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      />
      <ul ref={list} aria-label="Names">
        {[...listed].map(({ name, tag, text }) => (
          <li key={name}>
            <button
              className="focusable"
              aria-pressed={name === chosen}
              onClick={() => onChoose(name)}
              onPointerEnter={() => onHover(name)}
              onPointerLeave={() => onHover(undefined)}
              onFocus={() => onHover(name)}
              onBlur={() => onHover(undefined)}
            >
              {name} <span className="caption">{text || tag}</span>
            </button>
          </li>
        ))}
      </ul>
      {found.length > MAX_LISTED && (
        <p className="caption">
          {formatNumber(found.length - MAX_LISTED)} more. Type to narrow the list.
        </p>
      )}
    </div>
  );
}

function Timeline({ renderer }: { renderer: SvgRenderer }) {
  const { formatNumber } = useTheme();
  const frame = useSyncExternalStore(renderer.onRepaintNeeded, () => renderer.currentFrame);
  const playing = useSyncExternalStore(renderer.onRepaintNeeded, () => renderer.animationEnabled);
  const last = Math.ceil((renderer.animationDuration / 1000) * renderer.framesPerSecond);
  const update = (state: Partial<SvgRenderer>) => Object.assign(renderer, state);

  return (
    <div className="viewer-bar">
      <button
        className="button"
        style={{ minWidth: 64 }}
        onClick={() => update({ animationEnabled: !playing })}
      >
        {playing ? "Pause" : "Play"}
      </button>
      <Slider
        className="viewer-grow"
        aria-label="Frame"
        max={last}
        value={frame}
        onValueChange={(currentFrame) => update({ animationEnabled: false, currentFrame })}
      />
      <span className="caption" style={{ minWidth: 64, textAlign: "end" }}>
        {formatNumber(frame)} / {formatNumber(last)}
      </span>
    </div>
  );
}

const STYLES = `
.viewer { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; max-width: 880px; font-variant-numeric: tabular-nums }
.viewer-main { display: flex; flex-wrap: wrap; gap: 12px }
.viewer-bar { display: flex; flex-wrap: wrap; align-items: center; gap: 8px }
.viewer-grow { flex: 1 1 120px; overflow-wrap: anywhere }
.viewer code { color: var(--knurl-text); user-select: all }
.viewer-stage { flex: 3 1 360px; height: min(380px, 70vw); border-radius: var(--knurl-radius); color-scheme: light; color: #171a1f; background: #f6f7f9 }
.viewer-stage[data-dark="true"] { color-scheme: dark; color: #e9ebef; background: #121419 }
.viewer-stage [role="alert"] { margin: 16px; color: var(--knurl-danger) }
.viewer-pin { width: 12px; height: 12px; border: 2px solid var(--knurl-surface); border-radius: 50%; background: var(--knurl-accent); pointer-events: none }
.viewer-names { display: flex; flex: 1 1 160px; flex-direction: column; gap: 8px; min-width: 0; max-height: 380px }
.viewer-names ul { position: relative; margin: 0; padding: 4px; overflow-y: auto; list-style: none }
.viewer-names button { display: block; width: 100%; padding: 4px 8px; overflow: hidden; border: 0; border-radius: var(--knurl-radius); background: none; color: inherit; font: inherit; text-align: start; text-overflow: ellipsis; white-space: nowrap; cursor: pointer }
.viewer-names button:is(:hover, [aria-pressed="true"]) { background: var(--knurl-track) }
`;
