import { CapacityMeter } from "knurl";

export const Disc = () => <CapacityMeter label="Disc" value={725} max={750} capacity={700} />;
export const Channel = ({ decibels }: { decibels: number }) => (
  <CapacityMeter
    aria-label="Level"
    orientation="vertical"
    min={-60}
    max={6}
    value={decibels}
    ticks={0}
    peakHold={1500}
    style={{ width: 8 }}
  />
);
