import { CapacityMeter } from "knurl";

export const Disc = () => <CapacityMeter label="Disc" value={725} max={750} capacity={700} />;
