import { Slider, type SvgRenderer } from "knurl";
import { useSyncExternalStore } from "react";

export function Timeline({ renderer }: { renderer: SvgRenderer }) {
  const frame = useSyncExternalStore(renderer.onRepaintNeeded, () => renderer.currentFrame);
  const playing = useSyncExternalStore(renderer.onRepaintNeeded, () => renderer.animationEnabled);
  const last = Math.ceil((renderer.animationDuration / 1000) * renderer.framesPerSecond);
  const update = (state: Partial<SvgRenderer>) => Object.assign(renderer, state);

  return (
    <div className="viewer-bar">
      <button className="button viewer-play" onClick={() => update({ animationEnabled: !playing })}>
        {playing ? "Pause" : "Play"}
      </button>
      <Slider
        aria-label="Frame"
        max={last}
        value={frame}
        onValueChange={(currentFrame) => update({ animationEnabled: false, currentFrame })}
      />
      <span className="caption viewer-frame">
        {frame} / {last}
      </span>
    </div>
  );
}
