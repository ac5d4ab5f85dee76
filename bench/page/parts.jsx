// What the headless peers need in order to show the same thing as Knurl.

const icon = (path) => (
  <svg
    width={12}
    height={12}
    stroke="currentColor"
    strokeWidth={1.5}
    strokeLinecap="round"
    aria-hidden
  >
    <path d={path} />
  </svg>
);

export const MINUS = icon("M1.5 6h9");
export const PLUS = icon("M1.5 6h9M6 1.5v9");
export const TWO_DECIMALS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
