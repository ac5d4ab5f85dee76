import type { SvgRect, SvgRenderer } from "knurl";
import { useMemo } from "react";

interface SelectionProps {
  renderer: SvgRenderer;
  id: string;
}

export function Selection({
  renderer,
  id,
  onIdChange,
}: SelectionProps & { onIdChange(id: string): void }) {
  const bounds = renderer.elementExists(id) ? renderer.boundsOnElement(id) : undefined;
  const hint = id ? "Nothing drawable has this id." : "Click a part, or type its id.";
  return (
    <div className="viewer-bar">
      <label className="viewer-bar">
        Element
        <input
          className="field"
          size={10}
          value={id}
          onChange={({ target }) => onIdChange(target.value)}
        />
      </label>
      <output className="caption" aria-label="Bounds">
        {bounds
          ? Object.entries(bounds)
              .map(([name, value]) => `${name} ${Number(value.toFixed(1))}`)
              .join(", ")
          : hint}
      </output>
    </div>
  );
}

/** The bounds leave out the ancestors' transforms, so the outline takes those on itself. */
export function SelectionOutline({ renderer, id, viewBox }: SelectionProps & { viewBox: SvgRect }) {
  const outline = useMemo(
    () =>
      renderer.elementExists(id) && (
        <rect {...renderer.boundsOnElement(id)} transform={`${renderer.transformForElement(id)}`} />
      ),
    [renderer, id],
  );
  const { x, y, width, height } = viewBox;
  return (
    <svg className="viewer-outline" viewBox={`${x} ${y} ${width} ${height}`} aria-hidden>
      {outline}
    </svg>
  );
}
