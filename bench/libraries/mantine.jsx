import { AngleSlider, MantineProvider } from "@mantine/core";
import "@mantine/core/styles.css";
import { ignore } from "../page/ignore.js";

export const Provider = MantineProvider;
export const dial = (value) => (
  <AngleSlider aria-label="Gain" size={48} withLabel={false} value={value} onChange={ignore} />
);
