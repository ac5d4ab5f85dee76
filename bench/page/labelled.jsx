// The widgets as people really use them: with a label, a unit, a scale and a readout, fed by React
// state. The floor is the same markup, mounted by innerHTML and updated by writing only what changes.
import { Dial, Gauge } from "knurl";
import { ignore } from "./ignore.js";
import { eachFrame, frame, levelAt, panel, renderNow, show } from "./stage.jsx";

const COUNT = 100;
/** The floor replays a cycle of this many frames, which it records from Knurl's own output. */
const CYCLE = 8;
const UNITS = ["V", "A", "Hz", "W", "Pa"];

function propsAt(index, tick) {
  const max = 20 + index * 15;
  const value = Math.round(levelAt(index, (tick % CYCLE) * 5) * max) / 100;
  return { label: `Channel ${index}`, unit: UNITS[index % UNITS.length], max, value };
}

const WIDGETS = {
  dial: (props) => <Dial {...props} step={0.1} ticks="auto" showValue onValueChange={ignore} />,
  gauge: (props) => <Gauge {...props} />,
};

const panelAt = (kind, tick) =>
  panel(COUNT, (index) => WIDGETS[kind](propsAt(index, tick)), `labelled-${kind}`);

function nodesOf(root) {
  const walker = document.createTreeWalker(root);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/** The attributes and texts that differ between two copies of the panel, by node index. */
function changesBetween(before, after) {
  const [old, nodes] = [nodesOf(before), nodesOf(after)];
  if (old.length !== nodes.length) throw new Error("A value changed the shape of the panel.");
  return nodes.flatMap((node, index) => {
    if (node.nodeType === Node.TEXT_NODE) {
      return node.data === old[index].data ? [] : [{ index, value: node.data }];
    }
    return [...node.attributes]
      .filter(({ name, value }) => old[index].getAttribute(name) !== value)
      .map(({ name, value }) => ({ index, name, value }));
  });
}

let job;

async function recordFloor(kind) {
  const copies = [];
  for (let tick = 0; tick < CYCLE; tick++) {
    await show(panelAt(kind, tick));
    copies.push(document.querySelector(".panel").cloneNode(true));
  }
  await show(null);
  const changes = copies.map((copy, tick) => changesBetween(copies.at(tick - 1), copy));
  const markup = copies[0].outerHTML;
  const container = document.body.appendChild(document.createElement("div"));
  let nodes;
  return {
    async mount() {
      container.innerHTML = markup;
      await frame();
      await frame();
    },
    prepare: () => void (nodes = nodesOf(container.firstChild)),
    update(tick) {
      for (const { index, name, value } of changes[tick % CYCLE]) {
        if (name === undefined) nodes[index].data = value;
        else if (name === "style") nodes[index].style.cssText = value;
        else nodes[index].setAttribute(name, value);
      }
    },
    clear: () => container.replaceChildren(),
  };
}

export const labelledJobs = {
  async prepareLabelled(kind, isFloor) {
    job = isFloor
      ? await recordFloor(kind)
      : {
          mount: () => show(panelAt(kind, 0)),
          update: (tick) => renderNow(panelAt(kind, tick)),
          clear: () => show(null),
        };
  },
  mountLabelled: () => job.mount(),
  beforeLabelledUpdates: () => job.prepare?.(),
  updateLabelled(frames) {
    let tick = 0;
    return eachFrame(frames, () => job.update(++tick));
  },
  clearLabelled: () => job.clear(),
};
