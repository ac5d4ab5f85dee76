"use client";

import { useEffect, useState, type AriaAttributes } from "react";
import { joinIds } from "../../core/labelling/nodes.js";
import { useLabelling } from "../../core/labelling/useLabelling.js";
import type { Localization } from "../../core/messages/localization.js";
import { startBlink } from "../../shared/blink.js";
import { flag } from "../../shared/flag.js";
import { listen } from "../../shared/listen.js";
import { asMotionValue, currentValue } from "../../shared/liveValue.js";
import { checkProps } from "../../shared/propTypes.js";
import { assignDefined } from "../../shared/splitProps.js";
import type { Store } from "../../shared/store.js";
import { useStore } from "../../shared/useStore.js";
import {
  INDICATOR_OPTIONS,
  indicatorState,
  lampValue,
  stateName,
  type IndicatorMessages,
} from "./state.js";
import type { IndicatorControl, IndicatorOptions } from "./types.js";

/** A blinking lamp never goes quite dark, so that a glance cannot take it for one that is off. */
const DIM_OPACITY = 0.25;

/** Blinks an element except while motion is reduced. Returns the function that stops it. */
function blinkIfAllowed(element: Element): () => void {
  const reduced = element.ownerDocument.defaultView?.matchMedia?.(
    "(prefers-reduced-motion: reduce)",
  );
  let animation: Animation | undefined;
  function restart() {
    animation?.cancel();
    animation = reduced?.matches ? undefined : startBlink(element, DIM_OPACITY);
  }
  restart();
  const stopListening = reduced && listen(reduced, ["change"], restart);
  return () => {
    stopListening?.();
    animation?.cancel();
  };
}

/** Remembers the last value that was not missing, even one that came and went between two renders. */
function createLampStore(store: Store<IndicatorOptions>) {
  let lastKnown: boolean | null = null;
  function record() {
    lastKnown = lampValue(currentValue<unknown>(store.getProps().value)) ?? lastKnown;
  }
  store.onRender(record);
  store.watch(
    ({ value }) => asMotionValue<unknown>(value),
    (value) =>
      value.on("change", () => {
        record();
        store.notify();
      }),
  );
  return { getLastKnown: () => lastKnown };
}

/** A lamp that is on, off or without data, with its words, its ARIA and its blinking. */
export function useIndicator(
  givenOptions: IndicatorOptions = {},
  { messages }: Localization<IndicatorMessages> = {},
): IndicatorControl {
  const options = checkProps(givenOptions, INDICATOR_OPTIONS);
  const { getLastKnown } = useStore(createLampStore, options, [options.value]);
  const current = lampValue(currentValue<unknown>(options.value));
  const shown = options.stale ? (current ?? getLastKnown()) : current;
  const state = indicatorState(options, shown, messages);

  const [lamp, setLamp] = useState<Element | null>(null);
  const { blinking, value, spokenText } = state;
  useEffect(() => (lamp && blinking ? blinkIfAllowed(lamp) : undefined), [lamp, blinking]);

  // The role has no value of its own, so the state is the end of the name.
  const labelling = useLabelling(options);
  const spokenId = labelling.labelledBy && `${labelling.id}-state`;
  const name = labelling.name ? `${labelling.name}, ${spokenText}` : spokenText;
  return {
    ...state,
    rootProps: {
      role: "img",
      ...assignDefined<AriaAttributes & { id?: string }>(
        {},
        {
          id: labelling.field?.controlId,
          "aria-label": spokenId ? undefined : name,
          "aria-labelledby": joinIds(labelling.labelledBy, spokenId),
          "aria-describedby": labelling.describedBy,
        },
      ),
      "data-state": stateName(value),
      "data-no-data": flag(value === null),
      "data-stale": flag(state.stale),
      "data-blink": flag(blinking),
    },
    labelProps: labelling.labelProps,
    lampProps: { ref: setLamp },
    spokenProps: spokenId ? { id: spokenId, hidden: true, children: spokenText } : undefined,
  };
}
