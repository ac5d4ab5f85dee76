import type { ModalManager } from "knurl";
import { useEffect, useEffectEvent, useState } from "react";
import { hertz } from "./signal.js";

const SWEEP_TIME = 4000;

/** Runs the frequency through a band, and follows it with a notification. */
export function useSweep(notices: ModalManager, onFrequency: (frequency: number) => void) {
  const [band, setBand] = useState<[number, number]>();
  const report = useEffectEvent(onFrequency);

  useEffect(() => {
    if (!band) return;
    const [from, to] = band;
    const description = `${hertz(from)} to ${hertz(to)}`;
    const notice = notices.info({
      title: "Sweeping",
      description,
      progress: 0,
      closable: false,
      actions: [{ label: "Stop", onClick: () => setBand(undefined) }],
    });
    let start: number | undefined;
    let isDone = false;

    let frame = requestAnimationFrame(function advance(now) {
      const part = Math.min(1, (now - (start ??= now)) / SWEEP_TIME);
      report(Math.round(from * (to / from) ** part));
      isDone = part === 1;
      if (isDone) {
        notice.update({
          kind: "success",
          title: "Sweep complete",
          progress: undefined,
          closable: true,
          actions: [],
        });
        setBand(undefined);
      } else {
        notice.update({ progress: part * 100 });
        frame = requestAnimationFrame(advance);
      }
    });

    return () => {
      cancelAnimationFrame(frame);
      if (!isDone) notice.close();
    };
  }, [band, notices]);

  return { running: !!band, start: setBand, stop: () => setBand(undefined) };
}
