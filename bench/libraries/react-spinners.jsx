import { ClipLoader } from "react-spinners";

export const spinner = () => <ClipLoader size={24} color="#2563eb" />;
export const bounceSpinner = spinner;
