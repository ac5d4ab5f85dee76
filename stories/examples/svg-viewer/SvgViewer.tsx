import { SvgImage, type SvgRect, type SvgRenderer } from "knurl";
import { useRef, useState, type DragEvent } from "react";
import { Selection, SelectionOutline } from "./Selection.js";
import { Timeline } from "./Timeline.js";
import { usePanZoom } from "./usePanZoom.js";
import "./svg-viewer.css";

interface SvgViewerProps {
  /** The file to show until another is opened. */
  src: string;
  tiny: boolean;
  smilAnimation: boolean;
  cssAnimation: boolean;
}

export function SvgViewer({ src, ...options }: SvgViewerProps) {
  const [file, setFile] = useState<{ blob: File; count: number }>();
  const picker = useRef<HTMLInputElement>(null);
  const open = (blob?: File) => blob && setFile({ blob, count: (file?.count ?? 0) + 1 });

  function drop(event: DragEvent) {
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  }

  return (
    <div className="viewer panel" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <div className="row">
        <button className="button" onClick={() => picker.current?.click()}>
          Open…
        </button>
        <p className="caption">{file?.blob.name ?? "or drop an .svg or .svgz file here"}</p>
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
      <Document
        key={JSON.stringify([src, file?.count, options])}
        src={file?.blob ?? src}
        options={options}
      />
    </div>
  );
}

function Document({ src, options }: { src: string | File; options: Omit<SvgViewerProps, "src"> }) {
  const [loaded, setLoaded] = useState<{ renderer: SvgRenderer; whole: SvgRect }>();
  const [error, setError] = useState("");
  const [selected, setSelected] = useState("");
  const stage = useRef<HTMLDivElement>(null);
  const { viewBox, zoom, zoomBy, reset, wasDragged, stageProps } = usePanZoom(stage, loaded?.whole);
  const renderer = loaded?.renderer;

  return (
    <>
      <div
        {...stageProps}
        ref={stage}
        className="viewer-stage focusable"
        role="group"
        aria-label="Drawing. Arrow keys pan; plus and minus zoom; 0 resets."
      >
        <SvgImage
          src={src}
          alt="The open file"
          options={options}
          viewBox={viewBox}
          fallback={<p role="alert">{error}</p>}
          onLoad={(ready) => setLoaded({ renderer: ready, whole: ready.viewBox })}
          onError={({ message }) => setError(message)}
          onElementClick={(id) => wasDragged() || setSelected(id)}
        />
        {renderer && viewBox && (
          <SelectionOutline renderer={renderer} id={selected} viewBox={viewBox} />
        )}
      </div>
      {renderer && (
        <>
          <div className="viewer-bar">
            <button className="button" aria-label="Zoom out" onClick={() => zoomBy(0.8)}>
              −
            </button>
            <button className="button" aria-label="Zoom in" onClick={() => zoomBy(1.25)}>
              +
            </button>
            <button className="button" onClick={reset}>
              Fit
            </button>
            <output className="caption" aria-label="Zoom">
              {Math.round(zoom * 100)}%
            </output>
          </div>
          {renderer.animated && <Timeline renderer={renderer} />}
          <Selection renderer={renderer} id={selected} onIdChange={setSelected} />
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
