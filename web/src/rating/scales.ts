/** Reading and writing ranks in the worksheet. */
import { type Factor, type Guide, type Rank, type Scale, type Scheme, written } from "../risk/scheme";
import type { Column } from "../worksheet/model/column";
import type { Node } from "../worksheet/model/tree";

export const rankOn = (scale: Scale | undefined, rating: unknown) =>
  scale?.ranks.find(({ rank }) => rank === rating);

/** A rank by its symbol; anything else as it was written. */
export const ratingText = (scale: Scale | undefined, rating: unknown) =>
  written(scale, (rating ?? "") as number | string);

export const classOf = (scale: Scale, rank: number) =>
  scale.classes?.find(({ from, to }) => from <= rank && rank <= to);

/** The one rank with this number, symbol or label. Full-width digits count, as input methods type them. */
export function rankNamed(scale: Scale, text: string): Rank | undefined {
  const name = text.normalize("NFKC").trim().toLowerCase();
  const labelled = scale.ranks.filter(({ label }) => label.toLowerCase() === name);
  return (
    scale.ranks.find(({ rank, symbol }) => String(rank) === name || symbol?.toLowerCase() === name) ??
    (labelled.length === 1 ? labelled[0] : undefined)
  );
}

/** Whether more keys could make another rank of it, as 1 can become 10 and I can become IV. */
export function mayContinue(scale: Scale, text: string): boolean {
  const start = text.toLowerCase();
  return scale.ranks
    .flatMap(({ rank, symbol }) => [String(rank), symbol?.toLowerCase() ?? ""])
    .some((name) => name !== start && name.startsWith(start));
}

export function offScale(factor: Factor, scale: Scale, rating: unknown): string {
  const ranks = scale.ranks.toSorted((a, b) => a.rank - b.rank).map(({ rank }) => written(scale, rank));
  return `The ${factor} is "${rating}"; this scale runs from ${ranks[0]} to ${ranks.at(-1)}.`;
}

/** The table that describes a cell's ranks, where that is not the scale itself. */
export function guideFor(scheme: Scheme, column: Column, node: Node | undefined): Guide | undefined {
  if (column.field === "satisfaction") return scheme.satisfaction;
  const tables = column.slot === "detection" ? scheme.detectionTables : undefined;
  return tables?.find(({ id }) => id === node?.detectionTable) ?? tables?.[0];
}

export const descriptionIn = (guide: Guide, rank: number) =>
  guide.entries?.find(({ from, to }) => from <= rank && rank <= to)?.description;
