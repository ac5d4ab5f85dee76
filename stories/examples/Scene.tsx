export const SHAPES = ["house", "car"] as const;
export const BACKGROUNDS = ["sky", "trees", "road"] as const;

export interface SceneProps {
  shape: (typeof SHAPES)[number];
  background: (typeof BACKGROUNDS)[number];
  color: string;
}

const INK = "#1e293b";
const GLASS = "#fef3c7";

const Sky = () => (
  <>
    <rect width={200} height={200} fill="#172554" />
    <path d="M163 20a21 21 0 1 0 17 30 18 18 0 0 1-17-30" fill="#fde68a" />
    <path
      d="M22 30h0M54 18h0M78 44h0M112 24h0M30 76h0M184 88h0M14 116h0"
      stroke="#ffffff"
      strokeWidth={3}
      strokeLinecap="round"
    />
    <path d="M0 150q50-20 100-6t100-4v60H0z" fill="#1e3a8a" />
    <rect y={160} width={200} height={40} fill="#134e4a" />
  </>
);

const Tree = ({ x, scale }: { x: number; scale: number }) => (
  <g transform={`translate(${x} 152) scale(${scale})`}>
    <rect x={-3} y={-14} width={6} height={14} fill="#78350f" />
    <path d="M0-84l15 30H8l14 22h-9l14 20h-54l14-20h-9l14-22h-7z" fill="#15803d" />
  </g>
);

const Trees = () => (
  <>
    <rect width={200} height={200} fill="#e0f2fe" />
    <rect y={150} width={200} height={50} fill="#86efac" />
    <Tree x={24} scale={1.1} />
    <Tree x={66} scale={1.45} />
    <Tree x={138} scale={1.3} />
    <Tree x={178} scale={0.95} />
  </>
);

const Road = () => (
  <>
    <rect width={200} height={200} fill="#ffedd5" />
    <circle cx={40} cy={48} r={18} fill="#fdba74" />
    <path d="M0 130l46-42 38 30 56-50 60 56v40H0z" fill="#cbd5e1" />
    <rect y={156} width={200} height={44} fill="#475569" />
    <path d="M6 182h194" stroke="#ffffff" strokeWidth={3} strokeDasharray="22 11" />
  </>
);

const House = ({ color }: { color: string }) => (
  <g stroke={INK} strokeWidth={2} strokeLinejoin="round">
    <rect x={120} y={76} width={12} height={26} fill="#94a3b8" />
    <rect x={60} y={110} width={80} height={54} fill={color} />
    <path d="M50 112l50-42 50 42z" fill="#64748b" />
    <rect x={72} y={128} width={20} height={36} fill="#f8fafc" />
    <path d="M104 126h24v22h-24zm12 0v22m-12-11h24" fill={GLASS} />
  </g>
);

const Car = ({ color }: { color: string }) => (
  <g stroke={INK} strokeWidth={2} strokeLinejoin="round">
    <path d="M38 156v-18q0-7 8-8l12-2 14-20h46l20 21 18 3q7 2 7 9v15z" fill={color} />
    <path d="M68 129l9-15h17v15zm32 0v-15h15l14 15z" fill={GLASS} />
    {[66, 136].map((x) => (
      <circle key={x} cx={x} cy={157} r={9} fill="#cbd5e1" strokeWidth={7} />
    ))}
  </g>
);

/** The one piece of drawing code, for the screen and for the file. */
export function Scene({ shape, background, color }: SceneProps) {
  const Background = { sky: Sky, trees: Trees, road: Road }[background];
  const Shape = { house: House, car: Car }[shape];
  return (
    <svg
      width={200}
      height={200}
      role="img"
      aria-label={`A ${shape}, with ${background} behind it`}
    >
      <Background />
      <Shape color={color} />
    </svg>
  );
}
