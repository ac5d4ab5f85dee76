import { Dial, modals, Slider, type Mark, type RangeValue } from "knurl";
import { generateSvg } from "knurl/export";
import { useState } from "react";

const marks: Mark[] = [{ value: 50, label: "Half" }];

export const report = (problems: string[]) => problems.forEach(modals.error);
export const picture = generateSvg(<Dial value={40} marks={marks} />);
export const Any = ({ value }: { value: RangeValue }) => <Slider<RangeValue> value={value} />;

export function Levels() {
  const [level, setLevel] = useState(40);
  const [band, setBand] = useState<[number, number]>([20, 80]);
  return (
    <>
      <Slider value={level} onValueChange={setLevel} />
      <Slider value={band} onValueChange={setBand} />
      <Slider defaultValue={40} onValueChange={setLevel} />
    </>
  );
}
