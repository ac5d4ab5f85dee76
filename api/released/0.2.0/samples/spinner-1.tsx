import { Spinner } from "knurl";

export const Waiting = () => <Spinner label="Connecting" delay={300} />;
export const Uploading = () => <Spinner label="Uploading" value={65} />;
