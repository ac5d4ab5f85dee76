import { Spinner } from "knurl";

export const OnATrack = () => (
  <Spinner style={{ width: "1em" }} parts={{ track: {}, arc: { strokeLinecap: "butt" } }} />
);
