// Translates each platform's configuration into `elements`, with made-up readings.

const COLORS = ["#37872d", "orange", "red"];
const DIRECTIONS = {
  bottomToTop: "up",
  topToBottom: "down",
  leftToRight: "right",
  rightToLeft: "left",
};

const press = (label) => ({ label, onClick: () => console.log(label) });
/** A reading from 0.25 to 0.85 that differs from part to part. */
const fractionAt = (index) => 0.25 + (index % 5) * 0.15;
const entriesFor = (file, selector, toEntry) =>
  [...file.querySelectorAll(selector)].map((element, index) => toEntry(element, index));

function thresholdColor({ thresholds }, fraction) {
  const value = fraction * 1.3 * thresholds.at(-1).level;
  return thresholds.findLast(({ level }) => value >= level).color.replace("semi-dark-", "");
}

function levelOf({ thresholdLwrFillPercent: low, thresholdUprFillPercent: high }, fraction) {
  return (low + (high - low) * fraction) / 100;
}

/** A filter names a kind of element, and perhaps its positions as a regular expression. */
function filterSelector(id, { name, position }) {
  const positions = position?.match(/\d+/g)?.map((at) => `:nth-of-type(${at})`) ?? [""];
  return positions.map((at) => `[id="${id}"] ${name}${at}`).join();
}

/** Grafana's flow panel. */
function flowPanel(file, { cells, cellIdPreamble, tagConfig }) {
  const entries = Object.entries(cells).flatMap(([name, cell], index) => {
    const id = cellIdPreamble + name;
    const fraction = fractionAt(index);
    const drawn = file.getElementById(id)?.querySelector("foreignObject")?.textContent.trim();
    const reading = `${Math.round(fraction * 200)} ${cell.label?.units}`;
    const whole = {
      ...(cell.link && press(name)),
      // Like the flow panel, this skips a cell that was drawn with no label.
      text:
        cell.label &&
        drawn &&
        (cell.label.separator === "colon" ? `${drawn}: ${reading}` : reading),
      textColor: cell.labelColor && thresholdColor(cell.labelColor, fraction),
      flow: cell.flowAnimation && fraction * 100,
      // As if the legend's "kafka" tag were chosen.
      opacity:
        tagConfig?.legend && !cell.tags.includes("kafka")
          ? tagConfig.lowlightAlphaFactor
          : undefined,
    };
    const paint = {
      fill: cell.fillColor && thresholdColor(cell.fillColor, fraction),
      fillLevel: cell.fillLevel && levelOf(cell.fillLevel, fraction),
      fillDirection: DIRECTIONS[cell.fillLevel?.fillDirection],
    };
    if (!cell.fillColorElementFilter) return [[id, { ...whole, ...paint }]];
    const select = cell.fillColorElementFilter.map((filter) => filterSelector(id, filter)).join();
    // `fill` alone leaves a shape that is drawn with `fill="none"` empty.
    return [
      [id, whole],
      [`${name} shapes`, { ...paint, fillLevel: paint.fillLevel ?? 1, select }],
    ];
  });
  return { elements: Object.fromEntries(entries), isDark: true };
}

/** ha-floorplan. Its rules set a style on each entity and on a stop of its gradient. */
function floorplan({ rules }, stylesheet) {
  const entries = rules
    .flatMap(({ entities }) => entities)
    .flatMap((entity, index) => [
      [
        entity,
        { ...press(entity), fill: index ? "#000" : "#ffb340", className: "floorplan-click" },
      ],
      [`${entity}.gradient_color_0`, { fill: "#ffb340", opacity: index ? 0 : 1 }],
    ]);
  return {
    elements: Object.fromEntries(entries),
    css: stylesheet,
    unexpressed: ["a :hover rule on a button, which its proxy covers (use onPointerEnter)"],
  };
}

/** FUXA's views have no configuration here, so each kind of symbol is bound as FUXA would. */
function fuxa(file) {
  const kind = (type) => `[type="svg-ext-${type}"]`;
  const color = (index) => COLORS[index % COLORS.length];
  return [
    ...entriesFor(file, `${kind("value")}:has(text)`, ({ id }, index) => [
      id,
      { label: "Value", text: index === 1 ? NaN : (fractionAt(index) * 100).toFixed(2) },
    ]),
    ...entriesFor(file, kind("valve"), ({ id }, index) => [
      id,
      { ...press("Valve"), fill: color(index) },
    ]),
    ...entriesFor(file, kind("motor"), ({ id }, index) => [
      id,
      { ...press("Pump"), fill: color(index), blink: index === 2 },
    ]),
    ...entriesFor(file, kind("compressor"), ({ id }) => [id, { spin: 0.5 }]),
    ...entriesFor(file, `${kind("gauge_progress")} > rect`, ({ id }, index) => [
      id,
      index ? { hidden: true } : { fillLevel: 0.8, fill: "#5a81ef" },
    ]),
    ...entriesFor(file, 'line[stroke-width="4"]', ({ id }) => [
      id,
      { flow: 30, stroke: "#1565c0" },
    ]),
  ];
}

/** A P&ID from pyDEXPI. Symbols of one kind share an id, so each is selected through its group. */
function dexpi(file) {
  const symbols = (pattern, toState) =>
    entriesFor(file, `[id*="${pattern}"][id$="_SHAPE"]`, (symbol, index) => {
      const select = `[id="${symbol.parentElement.closest("[id]").id}"] > g > g > #${symbol.id}`;
      return [`${pattern} ${index}`, { select, ...toState(index) }];
    });
  const pipes = ".representation-group > .static > polyline:not([stroke-dasharray])";
  return [
    ["pipes", { select: pipes, flow: 20, stroke: "#1565c0", strokeWidth: 2 }],
    ["tags", { select: ".equipmenttagnamelabel", textColor: "red" }],
    ...symbols("VESSEL", () => ({ fillLevel: 0.6, fill: "skyblue" })),
    ...symbols("PUMP", (index) => ({ ...press("Pump"), fillLevel: 1, fill: COLORS[index] })),
    ...symbols("VALVE", (index) => ({
      ...press("Valve"),
      stroke: COLORS[index % 3],
      strokeWidth: 2,
    })),
  ];
}

export function bindingsFor(file, config, stylesheet) {
  if (config?.cells) return flowPanel(file, config);
  if (config?.config?.rules) return floorplan(config.config, stylesheet);
  const isDexpi = file.querySelector(".representation-group");
  return { elements: Object.fromEntries(isDexpi ? dexpi(file) : fuxa(file)) };
}
