import type { Schemas } from "../api/client";

export type Scheme = Schemas["Scheme"];
export type Scale = Schemas["Scale"];
export type Guide = Schemas["Guide"];
export type Rank = Scale["ranks"][number];
export type RankClass = NonNullable<Scale["classes"]>[number];
export type Band = NonNullable<Scheme["rpnBands"]>[number];
export type Zone = Schemas["RatedVerdict"];

export const factorNames = {
  severity: "Severity",
  occurrence: "Occurrence",
  detection: "Detection",
} as const;
export type Factor = keyof typeof factorNames;

export const treatmentNames = {
  tolerate: "Tolerate",
  treat: "Treat",
  transfer: "Transfer",
  terminate: "Terminate",
} as const;
export type Treatment = keyof typeof treatmentNames;

export interface Span {
  from: number;
  to: number;
}

/** The factors that a scheme rates, each with its scale. */
export function scalesOf(scheme: Scheme): { factor: Factor; scale: Scale }[] {
  return (["severity", "occurrence", "detection"] as const).flatMap((factor) => {
    const scale = scheme[factor];
    return scale ? [{ factor, scale }] : [];
  });
}

export function ranksWorstFirst(scale: Scale): Rank[] {
  return scale.ranks.toSorted((a, b) => (scale.lowestIsWorst ? a.rank - b.rank : b.rank - a.rank));
}

/** A rank by its symbol, where it has one. A missing rank is a dash. */
export function written(scale: Scale | undefined, rank: number | string | null | undefined): string {
  return scale?.ranks.find((each) => each.rank === rank)?.symbol ?? String(rank ?? "–");
}

/** On a scale without classes, each rank is its own. */
export function classesWorstFirst(scale: Scale): RankClass[] {
  const classes =
    scale.classes ??
    scale.ranks.map(({ rank, label }) => ({ id: written(scale, rank), name: label, from: rank, to: rank }));
  return classes.toSorted((a, b) => (scale.lowestIsWorst ? a.from - b.from : b.from - a.from));
}

export function spanText({ from, to }: Span): string {
  return from === to ? String(from) : `${from}–${to}`;
}

/** The family that lists this wording among its typical failure modes. */
export function familyOfMode(scheme: Scheme, wording: string) {
  return scheme.families?.find(({ typicalModes }) => typicalModes?.includes(wording));
}
