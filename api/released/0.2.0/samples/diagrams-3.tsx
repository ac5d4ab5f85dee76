import { useSvgDiagram, useSvgRenderer, type SvgElements } from "knurl";
import { useEffect, useRef } from "react";

export function Panel({ elements }: { elements: SvgElements }) {
  const box = useRef<HTMLDivElement>(null);
  const { renderer } = useSvgRenderer("/panel.svg");
  const { status, containerProps } = useSvgDiagram(renderer, { elements });
  useEffect(() => {
    if (!renderer || !box.current || status !== "ready") return;
    const controller = new AbortController();
    void renderer.mount(box.current, { signal: controller.signal });
    return () => controller.abort();
  }, [renderer, status]);
  return <div {...containerProps} ref={box} aria-label="Front panel" />;
}
