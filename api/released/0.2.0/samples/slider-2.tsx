import { useSlider } from "knurl";

export function Plain() {
  const { rootProps, trackProps, thumbs } = useSlider({ label: "Band", defaultValue: [20, 80] });
  return (
    <div {...rootProps}>
      <div {...trackProps} style={{ position: "relative", height: 24, touchAction: "pan-y" }}>
        {thumbs.map(({ props, fraction, text }, index) => (
          <span
            key={index}
            {...props}
            style={{ position: "absolute", insetInlineStart: `${fraction * 100}%` }}
          >
            {text}
          </span>
        ))}
      </div>
    </div>
  );
}
