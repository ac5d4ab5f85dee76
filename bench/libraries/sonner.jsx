import { toast, Toaster } from "sonner";

export const notifications = {
  host: <Toaster position="top-right" visibleToasts={5} />,
  show: (title) => toast.info(title),
  clear: () => toast.dismiss(),
};
