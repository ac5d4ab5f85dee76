import { toast, ToastContainer } from "react-toastify";

export const notifications = {
  host: <ToastContainer limit={5} />,
  show: (title) => toast.info(title),
  clear() {
    toast.clearWaitingQueue();
    toast.dismiss();
  },
};
