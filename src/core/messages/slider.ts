export interface SliderMessages {
  /** Names one of a slider's several thumbs, after the slider's label. `index` starts at 0. */
  thumb: (index: number, count: number) => string;
}

export const sliderMessages: SliderMessages = {
  thumb(index, count) {
    if (count > 2) return `${index + 1} of ${count}`;
    return index === 0 ? "minimum" : "maximum";
  },
};
