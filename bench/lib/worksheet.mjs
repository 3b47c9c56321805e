// A made-up design FMEA of any length, the same on every run.

export const HEADINGS = [
  "Item", "Function", "Potential Failure Mode", "Potential Effect of Failure", "Severity",
  "Potential Cause", "Occurrence", "Prevention Controls", "Detection Controls", "Detection", "RPN",
  "Recommended Action", "Responsibility",
];

const list = (words) => words.split(", ");
const PARTS = list("Seal, Bearing, Housing, Connector, Valve, Shaft, Sensor, Bracket, Harness, Spring");
const DUTIES = list("Hold pressure, Carry the load, Transmit torque, Keep out water, Report position");
const FAULTS = list("leaks, cracks, seizes, works loose, corrodes, drifts, overheats, wears through");
const STRESSES = list("thermal cycling, vibration, salt spray, peak load, cold start, long storage");
const EFFECTS = list("Loss of drive, Fluid on the floor, Noise in the cabin, Warning lamp, Reduced output");
const CAUSES = list("Wall too thin, Wrong material grade, Tolerance stack, Preload too low, Sharp radius");
const PREVENTIONS = list("Design standard, Finite element analysis, Supplier audit, Carry-over design");
const DETECTIONS = list("Endurance test, Leak test, Shaker test, Design review, Climate chamber test");
const ACTIONS = list("Add a rib, Change the coating, Tighten the tolerance, Extend the test");
const OWNERS = list("Design, Test lab, Quality, Purchasing, Materials");

/** Rows of 13 values. An item has 4 modes of 3 causes; no two modes, causes or actions are alike. */
export function* riskRows(count) {
  let state = 1;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const pick = (choices) => choices[below(choices.length)];
  let item;
  let mode;
  for (let row = 0; row < count; row++) {
    if (row % 12 === 0) item = [`${pick(PARTS)} ${1000 + row / 12}`, pick(DUTIES)];
    if (row % 3 === 0) {
      const name = `${item[0]} ${pick(FAULTS)} under ${pick(STRESSES)} (case ${row / 3 + 1})`;
      mode = [name, `${pick(EFFECTS)}, noticed after ${100 * (1 + below(90))} km`, 1 + below(10)];
    }
    const [occurrence, detection] = [1 + below(10), 1 + below(10)];
    const rpn = mode[2] * occurrence * detection;
    const cause = `${pick(CAUSES)} at feature ${row + 1}, given ${pick(STRESSES)}`;
    const controls = [`${pick(PREVENTIONS)} DS-${below(400)}`, `${pick(DETECTIONS)} TP-${below(900)}`];
    const action = rpn >= 100 ? [`${pick(ACTIONS)} and confirm by trial ${row + 1}`, pick(OWNERS)] : ["", ""];
    yield [...item, ...mode, cause, occurrence, ...controls, detection, rpn, ...action];
  }
}

/** The same rows as the items of a native file. */
export function itemsOf(risks, { perItem, perMode }) {
  const items = [];
  let row = 0;
  for (const [item, duty, mode, effect, severity, cause, occurrence, prevention, test, detection] of riskRows(risks)) {
    if (row % perItem === 0) items.push({ id: `i${row}`, text: item, functions: [{ id: `f${row}`, text: duty, modes: [] }] });
    const { modes } = items.at(-1).functions[0];
    if (row % perMode === 0) {
      modes.push({ id: `m${row}`, text: `${mode} ${row}`, effects: [{ id: `e${row}`, text: effect, severity }], causes: [] });
    }
    const controls = [
      { id: `p${row}`, text: prevention, purpose: "prevention" },
      { id: `d${row}`, text: test, purpose: "detection", detection },
    ];
    modes.at(-1).causes.push({ id: `c${row++}`, text: cause, occurrence, controls });
  }
  return items;
}
