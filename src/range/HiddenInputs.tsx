import type { InputHTMLAttributes } from "react";

export const hiddenInputElements = (inputs: InputHTMLAttributes<HTMLInputElement>[]) =>
  inputs.map((props, index) => <input key={index} {...props} />);
