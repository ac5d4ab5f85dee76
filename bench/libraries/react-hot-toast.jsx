import { toast, Toaster } from "react-hot-toast";

export const notifications = {
  host: <Toaster position="top-right" />,
  show: (title) => toast.success(title),
  clear: () => toast.remove(),
};
