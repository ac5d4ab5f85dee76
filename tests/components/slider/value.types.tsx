// Checked by `tsc`, and never run: a callback's type follows the value's.
import { DoubleSpinBox, Slider, SpinBox } from "knurl";
import { expectTypeOf } from "vitest";

declare const list: number[];

export const elements = [
  <Slider onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number>()} />,
  <Slider
    defaultValue={5}
    onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number>()}
  />,
  <Slider
    value={[1, 2]}
    onValueCommit={(value) => expectTypeOf(value).toEqualTypeOf<[number, number]>()}
  />,
  <Slider value={list} onMove={(value) => expectTypeOf(value).toEqualTypeOf<number[]>()} />,
  <SpinBox onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number>()} />,
  <DoubleSpinBox
    allowEmpty
    value={null}
    onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number | null>()}
  />,
  // @ts-expect-error: null needs allowEmpty.
  <SpinBox value={null} />,
];
