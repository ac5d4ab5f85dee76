// A panel that is running. Each job has a floor: a loop that sets the same attributes on the same
// picture by hand, with no React.
import { motionValue } from "framer-motion";
import { CapacityMeter, Gauge, Readout, Slider, SvgImage } from "knurl";
import { eachFrame, frame, levelAt, panel, show } from "./stage.jsx";

let advance;

function writeAria(root, level) {
  root.setAttribute("aria-valuenow", level);
  root.setAttribute("aria-valuetext", level);
}

const INSTRUMENTS = {
  meter: {
    element: (value) => <CapacityMeter aria-label="Gain" ticks={0} value={value} />,
    byHand(root) {
      const fill = root.querySelector(".knurl-capacity-meter-fill");
      return (level) => {
        writeAria(root, level);
        fill.setAttribute("width", `${level}%`);
      };
    },
  },
  gauge: {
    element: (value) => <Gauge aria-label="Gain" value={value} />,
    byHand(root) {
      const [fill, needle, text] = ["fill", "needle", "value"].map((name) =>
        root.querySelector(`.knurl-gauge-${name}`),
      );
      const length = fill.getTotalLength();
      return (level) => {
        writeAria(root, level);
        fill.setAttribute("stroke-dasharray", `0 0 ${(level / 100) * length} ${2 * length}`);
        needle.setAttribute("transform", `rotate(${level * 2.7 - 135})`);
        text.firstChild.nodeValue = level;
      };
    },
  },
  readout: {
    element: (value) => <Readout aria-label="Supply" unit="V" fixedDecimals={3} value={value} />,
    byHand(root) {
      const text = root.querySelector(".knurl-readout-value").firstChild;
      return (level) => void (text.nodeValue = `${level.toFixed(3)} V`);
    },
  },
  channel: {
    element: (value) => (
      <div>
        <CapacityMeter aria-label="Level" orientation="vertical" ticks={0} value={value} />
        <Slider aria-label="Fader" orientation="vertical" />
      </div>
    ),
    byHand(root) {
      const fill = root.querySelector(".knurl-capacity-meter-fill");
      return (level) => {
        writeAria(root, level);
        fill.setAttribute("y", `${100 - level}%`);
        fill.setAttribute("height", `${level}%`);
      };
    },
  },
};

function dragByHand(track) {
  const [fill, handle, thumb] = ["fill", "handle", "thumb"].map((name) =>
    track.querySelector(`.knurl-slider-${name}`),
  );
  track.addEventListener("pointerdown", (press) => {
    press.preventDefault();
    const { top, height } = track.getBoundingClientRect();
    track.setPointerCapture(press.pointerId);
    handle.focus();
    track.onpointermove = ({ clientY }) => {
      const value = Math.round(Math.max(0, Math.min(100, 100 - ((clientY - top) / height) * 100)));
      handle.setAttribute("aria-valuenow", value);
      fill.setAttribute("y2", `${100 - value}%`);
      for (const circle of [handle, thumb]) circle.setAttribute("cy", `${100 - value}%`);
    };
    track.onpointerup = () => (track.onpointermove = null);
  });
}

const COLORS = ["#2563eb", "#15803d", "#b45309"];
const CHANGING = 200;

/** A grid of small shapes, of which every so many have a name. */
function diagram(count) {
  const side = Math.ceil(Math.sqrt(count));
  const shapes = Array.from({ length: count }, (_, index) => {
    const id = index % (count / CHANGING) === 0 ? ` id="n${index / (count / CHANGING)}"` : "";
    return `<rect${id} x="${(index % side) * 10}" y="${Math.floor(index / side) * 10}" width="8" height="8" fill="#999"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${side * 10} ${side * 10}">${shapes.join("")}</svg>`;
}

const colorAt = (index, tick) => COLORS[(index + tick) % COLORS.length];

export const runningJobs = {
  async prepareRunning(kind, count, isFloor) {
    const { element, byHand } = INSTRUMENTS[kind];
    const levels = Array.from({ length: count }, (_, index) => motionValue(levelAt(index, 0)));
    await show(panel(count, (index) => element(levels[index]), kind));
    await frame();
    let writers = levels.map((level) => (value) => level.set(value));
    if (isFloor) {
      const copy = document.querySelector(".panel").cloneNode(true);
      await show(null);
      document.body.append(copy);
      writers = [...copy.querySelectorAll("[role=meter], .knurl-readout")].map(byHand);
      copy.querySelectorAll(".knurl-slider > svg").forEach(dragByHand);
    }
    advance = (tick) => writers.forEach((write, index) => write(levelAt(index, tick)));
  },

  async prepareDiagram(count, isFloor) {
    const src = diagram(count);
    if (isFloor) {
      document.body.insertAdjacentHTML("beforeend", src.replace("<svg", '<svg width="760"'));
      const shapes = [...document.querySelectorAll("rect[id]")];
      advance = (tick) =>
        shapes.forEach((shape, index) => shape.style.setProperty("fill", colorAt(index, tick)));
      return;
    }
    const fills = Array.from({ length: CHANGING }, () => motionValue("#999"));
    const elements = Object.fromEntries(fills.map((fill, index) => [`n${index}`, { fill }]));
    await new Promise((resolve, reject) =>
      show(
        <SvgImage
          src={src}
          alt=""
          width={760}
          elements={elements}
          onLoad={resolve}
          onError={reject}
        />,
      ),
    );
    advance = (tick) => fills.forEach((fill, index) => fill.set(colorAt(index, tick)));
  },

  keepRunning: (frames) => eachFrame(frames, advance),

  /** By the clock, in ms for each frame. Chromium's own figure leaves out a promise's callbacks. */
  async scriptTime(frames) {
    let total = 0;
    await eachFrame(frames, (tick) => {
      const start = performance.now();
      advance(tick);
      total += performance.now() - start;
    });
    return total / frames;
  },
};
