import { Fragment, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import "./page.css";
import "./requests.js";

const root = createRoot(document.body.appendChild(document.createElement("div")));

export const frame = () => new Promise(requestAnimationFrame);
export const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export const renderNow = (element) => flushSync(() => root.render(element));

/** Renders, and waits until the browser has painted the result. */
export async function show(element) {
  renderNow(element);
  await frame();
  await frame();
}

export const panel = (count, item, kind = "") => (
  <div className={`panel of-${kind}`}>
    {Array.from({ length: count }, (_, index) => (
      <Fragment key={index}>{item(index)}</Fragment>
    ))}
  </div>
);

/** A reading from 0 to 100 that is different for each instrument, and in each frame. */
export const levelAt = (index, tick) => 50 + Math.round(480 * Math.sin(index + tick / 7)) / 10;

/** Calls `draw` with a count once in each of so many frames. */
export async function eachFrame(frames, draw) {
  for (let count = 0; count < frames; count++) {
    draw(++ticks);
    await frame();
  }
}
let ticks = 0;

/** The jobs that every library is given, each in the same way. */
export function jobsFor(library) {
  const { Provider = Fragment, notifications } = library;
  let round = 0;
  let advance;
  return {
    clear: () => show(<Provider>{null}</Provider>),
    controls: (kind, count, shift = 0) =>
      show(<Provider>{panel(count, (index) => library[kind]((index + shift) % 100))}</Provider>),
    wait,

    /** A panel whose readings all come from one state, as is usual. */
    prepareRunning(kind, count) {
      function Running() {
        const [tick, setTick] = useState(0);
        const keep = () => void (advance = (next) => flushSync(() => setTick(next)));
        return (
          <div ref={keep}>{panel(count, (index) => library[kind](levelAt(index, tick)), kind)}</div>
        );
      }
      return show(
        <Provider>
          <Running />
        </Provider>,
      );
    },
    keepRunning: (frames) => eachFrame(frames, advance),

    mountHost: () => show(notifications.host),
    async notify(count) {
      for (let index = 1; index <= count; index++) {
        notifications.show(`Message ${index}`);
        if (index % 10 === 0) await frame();
      }
      // Until every library's entrance has ended.
      await wait(1000);
    },
    async dismiss() {
      notifications.clear();
      await wait(1200);
    },

    async flags(names) {
      // A new address in each round defeats every library's cache.
      const query = `?${++round}`;
      const { promise, resolve } = Promise.withResolvers();
      const waiting = new Set(names);
      const loaded = (name) => () => waiting.delete(name) && waiting.size === 0 && resolve();
      await show(
        panel(names.length, (index) =>
          library.flag(`/flags/${names[index]}${query}`, loaded(names[index])),
        ),
      );
      await promise;
      await frame();
      await frame();
    },
  };
}
