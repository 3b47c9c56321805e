/** Every column that a form can have. One that the scheme gives no meaning to is left out. */
import type { Factor, Scheme } from "../../risk/scheme";
import { optionsOf, statusNames } from "../../risk/vocabulary";
import { type Column, type Content, type Option, RATE_UNITS, type RateUnit, type Step } from "./column";
import type { Slot } from "./layout";

type Definition = Content & Omit<Column, "id" | "type">;

const FUNCTIONS: Step[] = ["functions"];
const FAILURES: Step[] = ["failures"];
const RISK: Step[] = ["risk"];
const ACTIONS: Step[] = ["actions"];
const PROGRESS: Step[] = ["progress"];
const RESULTS: Step[] = ["results"];
const ALL: Step[] = ["functions", "failures", "risk", "actions", "progress", "results"];
const FROM_FAILURES: Step[] = ["failures", "risk", "actions", "progress", "results"];

function text(heading: string, slot: Slot, field: string, width: number, steps: Step[]): Definition {
  return { type: "text", heading, slot, field, width, steps };
}

function rating(heading: string, name: string, slot: Slot, factor: Factor, steps: Step[]): Definition {
  return { type: "rating", factor, heading, name, slot, field: factor, width: 2.3, steps };
}

function structure(scheme: Scheme) {
  const tags = (heading: string, field: "families" | "drivers"): Definition | undefined => {
    const options = scheme[field]?.map(({ id, name }) => ({ value: id, label: name }));
    return options && { ...text(heading, "mode", field, 6.6, FAILURES), type: "tags", options };
  };
  const classes = scheme.riskClasses?.map(({ id, name }) => ({ value: id, label: name }));
  return {
    parent: text("Next higher level", "parent", "text", 6.5, FUNCTIONS),
    number: { ...text("No.", "item", "number", 3.2, FUNCTIONS), name: "Item or step number" },
    item: { ...text("Item or step", "item", "text", 6.6, ALL), frozen: true },
    riskClass:
      classes &&
      ({
        ...text("Risk class", "item", "riskClass", 6, FUNCTIONS),
        type: "choice",
        options: classes,
      } as const),
    higherFunction: text("Function of the higher level", "function", "higherFunction", 8, FUNCTIONS),
    function: text("Function", "function", "text", 7.4, ["functions", "failures"]),
    requirement: text("Requirement", "function", "requirement", 6.2, FUNCTIONS),
    mode: { ...text("Failure mode", "mode", "text", 8, ALL), frozen: true },
    families: tags("Families", "families"),
    drivers: tags("Drivers", "drivers"),
  };
}

function failures(scheme: Scheme) {
  const twoScales = scheme.satisfaction !== undefined;
  const severity = (slot: Slot, heading: string, width: number) =>
    twoScales
      ? { ...rating("Impact", "System impact", slot, "severity", RISK), width: 3.7 }
      : { ...rating(heading, "Severity", slot, "severity", RISK), width };
  const satisfaction = (slot: Slot) =>
    scheme.satisfaction && {
      ...rating("User sat.", scheme.satisfaction.name, slot, "severity", RISK),
      field: "satisfaction",
      width: 3.2,
    };
  const weighed = (slot: Slot): Definition | undefined =>
    twoScales
      ? { type: "severity", heading: "S", name: "Severity", slot, width: 2.3, steps: RISK }
      : undefined;
  const detects = scheme.detection !== undefined || scheme.rpnBands !== undefined;
  return {
    effect: text("Effect", "effect", "text", 9.2, ["failures", "risk"]),
    severity: severity("effect", "S", 2.3),
    satisfaction: satisfaction("effect"),
    weighed: weighed("effect"),
    local: text("Local effect", "local", "text", 7, FAILURES),
    next: text("Next higher effect", "next", "text", 7, FAILURES),
    end: text("End effect", "end", "text", 7.5, ["failures", "risk"]),
    endSeverity: severity("end", "Class", 3),
    endSatisfaction: satisfaction("end"),
    endWeighed: weighed("end"),
    element: text("Next lower or work element", "cause", "element", 7.5, FAILURES),
    elementFunction: text("Function of that element", "cause", "elementFunction", 8, FAILURES),
    cause: { ...text("Cause", "cause", "text", 9.2, FROM_FAILURES), frozen: true },
    specialClass: {
      ...text(scheme.matrix ? "Spec. char." : "Class", "cause", "specialClass", 3, RISK),
      name: "Special characteristic",
    },
    filterCode: text("Filter code", "cause", "filterCode", 3.6, RISK),
    prevention: text(
      detects ? "Prevention control" : "Compensating provision",
      "prevention",
      "text",
      8,
      RISK,
    ),
    occurrence: {
      ...rating("O", "Occurrence", "cause", "occurrence", RISK),
      width: scheme.occurrenceTables?.some(({ form }) => form === "frequency") ? 3.3 : 2.8,
    },
    detectionControl: text(detects ? "Detection control" : "Detection method", "detection", "text", 8, RISK),
    detection: scheme.detection && rating("D", "Detection", "detection", "detection", RISK),
  };
}

function verdicts(scheme: Scheme) {
  const computed = (
    type: "rpn" | "priority" | "verdict" | "current" | "forecast",
    heading: string,
    width: number,
  ): Definition => ({ type, heading, slot: "cause", width, steps: ["risk", "actions"] });
  const afterAction = { slot: "action", steps: RESULTS } as const;
  return {
    rpn: scheme.rpnBands && computed("rpn", "RPN", 2.9),
    priority: scheme.actionPriority && { ...computed("priority", "AP", 2.5), name: "Action Priority" },
    verdict: {
      ...computed("verdict", "Verdict", 8.6),
      unitLine: "initial",
      steps: ["risk", "actions", "results"] as Step[],
    },
    newRpn: scheme.rpnBands && { ...computed("rpn", "New RPN", 2.9), ...afterAction },
    newPriority: scheme.actionPriority && { ...computed("priority", "New AP", 2.7), ...afterAction },
    current: { ...computed("current", "Current", 8.6), unitLine: "completed actions", steps: RESULTS },
    forecast: { ...computed("forecast", "Forecast", 8.6), unitLine: "planned actions too", steps: RESULTS },
  };
}

function actions(scheme: Scheme) {
  const throughout: Step[] = ["actions", "progress", "results"];
  const choice = (heading: string, field: string, width: number, options: Option[]): Definition => ({
    ...text(heading, "action", field, width, ACTIONS),
    type: "choice",
    options,
  });
  const yesOrNo = [
    { value: true, label: "Yes" },
    { value: false, label: "No" },
  ];
  const date = (heading: string, field: string, steps: Step[]): Definition => ({
    type: "date",
    heading,
    slot: "action",
    field,
    width: 6.2,
    steps,
  });
  const rerating = (letter: string, factor: Factor) => ({
    ...rating(`New ${letter}`, `New ${factor}`, "action", factor, RESULTS),
    width: 2.7,
  });
  const purposes = optionsOf({ prevention: "Prevention", detection: "Detection" });
  return {
    action: text("Recommended action", "action", "text", 15, throughout),
    purpose: choice("Kind of action", "purpose", 5.6, purposes),
    preventionAction: {
      ...text("Prevention action", "action", "text", 13, throughout),
      purpose: "prevention" as const,
    },
    detectionAction: {
      ...text("Detection action", "action", "text", 13, throughout),
      purpose: "detection" as const,
    },
    owner: text("Owner", "action", "owner", 7.5, ["actions", "progress"]),
    due: date("Due", "due", ["actions", "progress"]),
    status: {
      ...choice("Status", "status", 7.4, optionsOf(statusNames)),
      steps: ["progress", "results"] as Step[],
    },
    taken: text("Action taken", "action", "taken", 14, PROGRESS),
    evidence: text("Evidence", "action", "evidence", 11, PROGRESS),
    completed: date("Completed", "completed", PROGRESS),
    changesDesign: {
      ...choice("Design change", "changesDesign", 4, yesOrNo),
      steps: RESULTS,
    },
    newSeverity: rerating("S", "severity"),
    newOccurrence: rerating("O", "occurrence"),
    newDetection: scheme.detection && rerating("D", "detection"),
    actionRemarks: text("Remarks on the action", "action", "remarks", 14, PROGRESS),
    justification: text("Why no action", "cause", "justification", 18, ACTIONS),
    remarks: text("Remarks", "cause", "remarks", 15, PROGRESS),
  };
}

function criticality(unit: RateUnit) {
  const figure = (heading: string, name: string, width: number) =>
    ({ heading, name, slot: "mode", width, steps: RISK }) as const;
  const missions = "per 10⁶ missions";
  return {
    phase: text("Mission phase", "mode", "missionPhase", 4.6, ["failures", "risk"]),
    rateSource: text("Data source", "mode", "rateSource", 10, RISK),
    beta: { ...figure("β", "Effect probability β", 2.9), type: "share", field: "beta", unitLine: "0–1" },
    alpha: { ...figure("α", "Mode ratio α", 2.9), type: "share", field: "alpha", unitLine: "0–1" },
    lambda: {
      ...figure("λ", `Failure rate λ, ${RATE_UNITS[unit].label}`, 4.4),
      type: "rate",
      unit,
      field: "failureRate",
      unitLine: RATE_UNITS[unit].short,
    },
    hours: {
      ...figure("t", "Operating time t", 3.4),
      type: "hours",
      field: "operatingHours",
      unitLine: "hours",
    },
    cm: { ...figure("Cm", "Mode criticality Cm", 4.2), type: "cm", unitLine: missions },
    cr: { ...figure("Cr", "Item criticality Cr", 5.4), type: "cr", slot: "item", unitLine: missions },
  } satisfies Record<string, Definition>;
}

export function catalogue(scheme: Scheme, unit: RateUnit) {
  return {
    ...structure(scheme),
    ...failures(scheme),
    ...verdicts(scheme),
    ...actions(scheme),
    ...criticality(unit),
  } satisfies Record<string, Definition | undefined>;
}

export type ColumnId = keyof ReturnType<typeof catalogue>;
