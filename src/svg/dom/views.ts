// What a URL's fragment does to a file, as in an `<img>`.
import { formatViewBox, naturalSize } from "../reader/size.js";
import { parseViewBox } from "../viewBox.js";
import { fragmentOf } from "../reader/tree.js";
import { createSvg, TARGET_ATTRIBUTE } from "./build.js";
import type { Drawing } from "./drawing.js";
import { createElements } from "./elements.js";

const VIEWS_PER_DRAWING = 32;

const known = /* @__PURE__ */ new WeakMap<Drawing, Map<string, Drawing>>();

/** The settings in `svgView(viewBox(0,0,9,9);preserveAspectRatio(none))`, by name. */
function parseSvgView(fragment: string): Map<string, string> {
  const list = /^svgView\((.*)\)$/.exec(fragment)?.[1] ?? "";
  const settings = new Map<string, string>();
  for (const item of list.split(";")) {
    const [, name, value = ""] = /^(\w+)\((.*)\)$/.exec(item.trim()) ?? [];
    if (name) settings.set(name, value);
  }
  return settings;
}

function createView(drawing: Drawing, fragment: string): Drawing {
  const template = drawing.template.cloneNode(true) as SVGSVGElement;
  const target = [...template.querySelectorAll("[id]")].find(({ id }) => id === fragment);
  target?.setAttribute(TARGET_ATTRIBUTE, "");

  const settings = parseSvgView(fragment);
  const setting = (name: string) =>
    target?.localName === "view" ? target.getAttribute(name) : settings.get(name);
  const viewBox = parseViewBox(setting("viewBox")) ?? drawing.viewBox;
  template.setAttribute("viewBox", formatViewBox(viewBox));
  const alignment = setting("preserveAspectRatio");
  if (alignment) template.setAttribute("preserveAspectRatio", alignment);
  const transform = settings.get("transform");
  if (transform) {
    const group = createSvg(template, "g", { transform });
    while (template.firstChild) group.append(template.firstChild);
    template.append(group);
  }

  return {
    ...drawing,
    template,
    elements: createElements(template, drawing.styles, true),
    viewBox,
    size: naturalSize({ attributes: drawing.lengths }, viewBox),
    rasters: new Map(),
  };
}

/** The drawing as a fragment shows it: through a `view` or an `svgView(…)`, or with a `:target`. */
export function viewOf(drawing: Drawing, fragment: string | undefined): Drawing {
  if (!fragment) return drawing;
  const views = known.get(drawing) ?? new Map<string, Drawing>();
  known.set(drawing, views);
  const view = views.get(fragment) ?? createView(drawing, fragmentOf(`#${fragment}`) ?? "");
  views.set(fragment, view);
  for (const oldest of [...views.keys()].slice(0, -VIEWS_PER_DRAWING)) views.delete(oldest);
  return view;
}
