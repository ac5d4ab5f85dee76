import { useRangeControl, useTheme } from "knurl";

export function Bar() {
  const range = useRangeControl({ label: "Level", name: "level", defaultValue: 30 }, useTheme());
  return (
    <div
      {...range.controlProps}
      onPointerDown={(event) => range.startDrag(event, ({ x }) => x)}
      style={{ touchAction: "none" }}
    >
      <div style={{ width: `${range.fraction * 100}%` }}>{range.text}</div>
      {range.hiddenInputs.map((props, index) => (
        <input key={index} {...props} />
      ))}
    </div>
  );
}
