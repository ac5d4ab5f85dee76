import type { LivePicture } from "../../svg/dom/vectorView.js";

/** "reduced" is paused because the user prefers less motion. Static cues then replace the motion. */
export type Playback = "running" | "paused" | "reduced";

/** Follows the renderer's clock and the user's motion preference. */
export function watchPlayback(picture: LivePicture, onChange: () => void) {
  const view = picture.container.ownerDocument.defaultView;
  const reduced = view?.matchMedia?.("(prefers-reduced-motion: reduce)");
  reduced?.addEventListener("change", onChange);
  const unsubscribe = picture.onClockChange(onChange);
  return {
    /** `playing` is the app's explicit choice, if it has made one. */
    get(playing: boolean | undefined): Playback {
      if (playing && picture.isPlaying()) return "running";
      if (reduced?.matches) return "reduced";
      return picture.isPlaying() ? "running" : "paused";
    },
    stop(): void {
      reduced?.removeEventListener("change", onChange);
      unsubscribe();
    },
  };
}
