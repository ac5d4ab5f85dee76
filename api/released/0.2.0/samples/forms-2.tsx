import { Field, Slider } from "knurl";

export const Gain = ({ error }: { error?: string }) => (
  <Field label="Gain" description="Before the filter." error={error} required>
    <Slider name="gain" showValue />
  </Field>
);
