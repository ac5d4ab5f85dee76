import { modals } from "knurl";

export async function reset(work: () => Promise<number>) {
  if (!(await modals.confirm({ title: "Reset all channels?", confirmLabel: "Reset" }))) return;
  await modals.promise(work, {
    loading: "Resetting",
    success: (count) => `${count} channels reset`,
    error: (error) => ({ title: "Reset failed", description: String(error) }),
  });
}
