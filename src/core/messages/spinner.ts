export interface SpinnerMessages {
  /** Names a spinner that has no `label`. */
  loading: string;
}

export const spinnerMessages: SpinnerMessages = { loading: "Loading" };
