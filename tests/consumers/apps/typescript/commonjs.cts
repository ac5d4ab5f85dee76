import { modals } from "knurl";
import { exportSvg } from "knurl/export";

export const save = () => modals.promise(exportSvg(document.body), { success: "Saved" });
