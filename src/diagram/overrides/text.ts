import { warnOnce } from "../../shared/warn.js";
import { startsLine, textNodesIn } from "../../svg/dom/names.js";
import { styleOf } from "../layout/measure.js";
import { drawnChildren, isLabel, type Target, type Property, type Writer } from "./target.js";
import { styleStack, styleSwitch, textStack } from "./overrideStack.js";

const hasWords = ({ data }: Text) => data.trim() !== "";

function labelsIn(element: Element, target: Target): Element[] {
  if (isLabel(element)) return [element];
  return drawnChildren(element, target.copies).flatMap((child) => labelsIn(child, target));
}

/** A part's first label, with the stand-ins that draw.io gives it for other programs. */
export function firstLabel(target: Target): Element[] {
  const labels = labelsIn(target.element, target);
  const first = labels.find((label) => textNodesIn(label).some(hasWords)) ?? labels[0];
  const choice = first?.parentElement;
  if (choice?.localName === "switch") return labels.filter((one) => one.parentElement === choice);
  return first ? [first] : [];
}

function innermostOf(holder: Element): Element {
  const inner = holder.querySelector("tspan, textPath, div, span, p");
  return inner ? innermostOf(inner) : holder;
}

/** The first text node of each line. An empty label is given one, where its words would be. */
function lineStarts(label: Element): Text[] {
  const worded = textNodesIn(label).filter(hasWords);
  if (worded.length > 0) {
    return worded.filter(
      (node, index) => index === 0 || startsLine(node, worded[index - 1] ?? node),
    );
  }
  return [innermostOf(label).appendChild(label.ownerDocument.createTextNode(""))];
}

/** Writes one string at each of `starts`, and empties the label's other text nodes. */
function linesWriter(target: Target, label: Element, starts: Text[]): Writer<string[]> {
  const slots = textNodesIn(label).map((node) => [textStack(node), starts.indexOf(node)] as const);
  return (lines) => {
    for (const [slot, line] of slots) slot.set(target, lines && (lines[line] ?? ""));
  };
}

function svgWriter(target: Target, label: Element): Writer<string> {
  const starts = lineStarts(label);
  const write = linesWriter(target, label, starts);
  const last = starts.length - 1;
  return (text) => {
    const lines = text?.split("\n");
    write(lines && [...lines.slice(0, last), lines.slice(last).join(" ")]);
  };
}

/** Mermaid cuts a label's box to fit its words, so other words must spill evenly to both sides. */
function spill(target: Target, label: Element) {
  const frame = label.closest("foreignObject");
  const content = frame?.firstElementChild;
  if (!frame || !content || !/^(table|table-cell|inline-block)$/.test(styleOf(content).display)) {
    return [];
  }
  const centered = { display: "table", position: "relative", left: "50%", translate: "-50%" };
  return [
    styleSwitch(target, frame, { overflow: "visible" }),
    styleSwitch(target, content, centered),
  ];
}

function htmlWriter(target: Target, label: Element): Writer<string> {
  const starts = lineStarts(label).slice(0, 1);
  const write = linesWriter(target, label, starts);
  const breaks = [...label.querySelectorAll("br")];
  const switches = [
    ...breaks.map((lineBreak) => styleSwitch(target, lineBreak, { display: "none" })),
    ...spill(target, label),
  ];
  const holder = starts[0]?.parentElement ?? label;
  const whiteSpace = styleStack(holder, "white-space");
  const keepsBreaks = /^(nowrap|pre)$/.test(styleOf(holder).whiteSpace) ? "pre" : "pre-line";
  return (text) => {
    write(text === undefined ? undefined : [text]);
    whiteSpace.set(target, text?.includes("\n") ? keepsBreaks : undefined);
    for (const turn of switches) turn(text !== undefined);
  };
}

export const text: Property<string | number> = {
  actions: true,
  check: (value) => value,
  arrange: ({ element, copies }) => copies.separateWithin(element),
  prepare(target) {
    const writers = firstLabel(target).map((label) =>
      label.closest("text") ? svgWriter(target, label) : htmlWriter(target, label),
    );
    if (process.env.NODE_ENV !== "production" && writers.length === 0) {
      warnOnce(`"${target.name}" has no label for \`text\` to replace.`);
    }
    return (value) => {
      for (const write of writers) write(value?.toString());
    };
  },
};
