import type { SvgRect } from "knurl";
import {
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type RefObject,
} from "react";

/** The zoom, and how far the centre has moved, in the stage's pixels at a zoom of 1. */
const HOME = { zoom: 1, x: 0, y: 0 };
type Camera = typeof HOME;

const DRAG_THRESHOLD = 4;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-32, 0],
  ArrowRight: [32, 0],
  ArrowUp: [0, -32],
  ArrowDown: [0, 32],
};

const panned =
  (dx: number, dy: number) =>
  ({ zoom, x, y }: Camera) => ({ zoom, x: x + dx / zoom, y: y + dy / zoom });

/** Keeps still the point that is `dx` and `dy` pixels from the centre. */
const zoomed =
  (factor: number, dx = 0, dy = 0) =>
  (camera: Camera) => {
    const zoom = Math.min(64, Math.max(0.25, camera.zoom * factor));
    return panned(-dx, -dy)({ ...panned(dx, dy)(camera), zoom });
  };

export function usePanZoom(stage: RefObject<HTMLElement | null>, whole: SvgRect | undefined) {
  const [camera, setCamera] = useState(HOME);
  const [size, setSize] = useState<{ width: number; height: number }>();
  const drag = useRef({ x: 0, y: 0, moved: false });

  useEffect(() => {
    const element = stage.current;
    if (!element) return;
    const observer = new ResizeObserver(([entry]) => setSize(entry?.contentRect));
    // React's wheel listeners are passive, so they could not keep the page from scrolling.
    const onWheel = (event: WheelEvent) => {
      if (!element.matches(":focus")) return;
      event.preventDefault();
      const { x, y, width, height } = element.getBoundingClientRect();
      const factor = 1.25 ** (-event.deltaY / 100);
      setCamera(zoomed(factor, event.clientX - x - width / 2, event.clientY - y - height / 2));
    };
    observer.observe(element);
    element.addEventListener("wheel", onWheel, { passive: false });
    return () => {
      observer.disconnect();
      element.removeEventListener("wheel", onWheel);
    };
  }, [stage]);

  let viewBox: SvgRect | undefined;
  if (whole && size) {
    const unitsPerPixel = Math.max(whole.width / size.width, whole.height / size.height);
    const width = (size.width * unitsPerPixel) / camera.zoom;
    const height = (size.height * unitsPerPixel) / camera.zoom;
    const x = whole.x + (whole.width - width) / 2 + camera.x * unitsPerPixel;
    const y = whole.y + (whole.height - height) / 2 + camera.y * unitsPerPixel;
    viewBox = { x, y, width, height };
  }

  const stageProps = {
    tabIndex: 0,
    onKeyDown(event: KeyboardEvent) {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const arrow = ARROWS[event.key];
      if (arrow) setCamera(panned(...arrow));
      else if (event.key === "+" || event.key === "=") setCamera(zoomed(1.25));
      else if (event.key === "-") setCamera(zoomed(0.8));
      else if (event.key === "0") setCamera(HOME);
      else return;
      event.preventDefault();
    },
    onPointerDown({ clientX: x, clientY: y }: PointerEvent) {
      drag.current = { x, y, moved: false };
    },
    onPointerMove({ buttons, clientX: x, clientY: y, currentTarget, pointerId }: PointerEvent) {
      const [dx, dy] = [drag.current.x - x, drag.current.y - y];
      if (buttons !== 1 || (!drag.current.moved && Math.hypot(dx, dy) < DRAG_THRESHOLD)) return;
      // Only now: a captured pointer would send a plain click to the stage, not to the drawing.
      currentTarget.setPointerCapture(pointerId);
      drag.current = { x, y, moved: true };
      setCamera(panned(dx, dy));
    },
  };

  return {
    viewBox,
    stageProps,
    zoom: camera.zoom,
    zoomBy: (factor: number) => setCamera(zoomed(factor)),
    reset: () => setCamera(HOME),
    wasDragged: () => drag.current.moved,
  };
}
