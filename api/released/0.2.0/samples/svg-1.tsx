import { SvgImage } from "knurl";

export function FloorPlan({ onRoom }: { onRoom: (id: string) => void }) {
  return <SvgImage src="/plan.svg" alt="Ground floor" width="100%" onElementClick={onRoom} />;
}

export const SineIcon = () => <SvgImage src="/sprites.svg" elementId="sine" alt="" width={24} />;
