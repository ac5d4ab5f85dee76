import { formatQuantity, modals, useTheme } from "knurl";
import { useEffect, useState } from "react";

const SWEEP_TIME = 4000;

/** Runs the frequency through a band, and follows it with a notification. */
export function useSweep(setFrequency: (frequency: number) => void, isConnected: boolean) {
  const { locale } = useTheme();
  const [band, setBand] = useState<[number, number]>();
  if (band && !isConnected) setBand(undefined);

  useEffect(() => {
    if (!band) return;
    const [from, to] = band;
    const notice = modals.info({
      title: "Sweeping",
      description: `From ${band.map((end) => formatQuantity(end, { unit: "Hz", locale })).join(" to ")}`,
      progress: 0,
      closable: false,
      actions: [{ label: "Stop", onClick: () => setBand(undefined) }],
    });
    let start: number | undefined;
    let isDone = false;

    let frame = requestAnimationFrame(function advance(now) {
      const part = Math.min(1, (now - (start ??= now)) / SWEEP_TIME);
      setFrequency(Math.round(from * (to / from) ** part));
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
  }, [band, locale, setFrequency]);

  return { isRunning: band !== undefined, start: setBand, stop: () => setBand(undefined) };
}
