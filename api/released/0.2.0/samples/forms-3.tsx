import { Dial } from "knurl";
import { Controller, type Control } from "react-hook-form";

export const GainField = ({ control }: { control: Control<{ gain: number }> }) => (
  <Controller
    name="gain"
    control={control}
    render={({ field: { onChange, ...field } }) => (
      <Dial label="Gain" {...field} onValueChange={onChange} />
    )}
  />
);
