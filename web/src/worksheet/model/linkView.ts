/** What the structure tree and the failure net add to a cell. */
import type { Schemas } from "../../api/client";
import { ratingText } from "../../rating/scales";
import type { CellView, Surroundings } from "./cellView";
import type { Column } from "./column";
import type { Line } from "./layout";
import { childrenOf, fieldOf } from "./tree";

type Linked = Surroundings & { links: Schemas["RowLinks"] };
type ModeName = Schemas["ModeName"];

const named = ({ item, mode }: ModeName, wording?: string) =>
  [item, mode !== wording && (mode || "unnamed failure mode")].filter(Boolean).join(": ") || "linked";

const own = <T>(byId: Record<string, T>, id: string | undefined) =>
  id !== undefined && Object.hasOwn(byId, id) ? byId[id] : undefined;

export function withLinks(view: CellView, column: Column, line: Line, around: Linked): CellView {
  if (view.problem) return view;
  switch (column.id) {
    case "parent":
    case "higherFunction":
    case "element":
    case "elementFunction":
      return view.text ? view : filled(view, column, line, around);
    case "effect":
    case "local":
    case "next":
    case "end":
      return effect(view, column, line, around);
    case "severity":
    case "endSeverity":
    case "weighed":
    case "endWeighed":
      return severity(view, column, line, around);
    case "cause":
      return cause(view, line, around);
    default:
      return view;
  }
}

function filled(view: CellView, column: Column, { spans }: Line, { links }: Linked): CellView {
  const node = column.slot === "parent" ? spans.item.node : (spans[column.slot].node ?? spans.mode.node);
  const text = links.filled[`${node?.id}/${column.id}`];
  return text
    ? {
        text,
        reason: "Filled in from the structure tree and the failure net. What you type takes its place.",
      }
    : view;
}

const noting = (view: CellView, notes: string[]): CellView =>
  notes.length === 0 ? view : { ...view, note: [view.note, ...notes].filter(Boolean).join("\n") };

function effect(
  view: CellView,
  column: Column,
  { spans }: Line,
  { links, figures, scheme }: Linked,
): CellView {
  const span = spans[column.slot];
  const listsImplied = span.last === spans.mode.last && (column.slot === "effect" || column.slot === "next");
  const implied = (listsImplied && own(links.impliedEffects, spans.mode.node?.id)) || [];
  const reason = own(figures.effects, span.node?.id)?.inheritance ?? implied[0]?.inheritance;
  return noting(reason ? { ...view, reason } : view, [
    ...(own(links.named, span.node?.id) ?? []).map((name) => `↑ ${named(name, view.text)}`),
    ...implied.map(
      ({ name, severity }) => `↑ ${named(name)} (S ${ratingText(scheme.severity, severity) || "unrated"})`,
    ),
  ]);
}

function severity(
  view: CellView,
  column: Column,
  { spans }: Line,
  { links, figures, scheme }: Linked,
): CellView {
  const { node } = spans[column.slot];
  const mode = spans.mode.node;
  if (!node) {
    const implied =
      mode && childrenOf(mode, "effect").length === 0 ? own(links.impliedEffects, mode.id) : undefined;
    const worst = own(figures.modes, mode?.id)?.severity;
    const source = implied?.find((each) => (each.severity ?? null) === (worst ?? null));
    const onlyImpact = scheme.satisfaction && column.type === "rating";
    return source && !onlyImpact
      ? { text: ratingText(scheme.severity, worst), note: "net", reason: source.inheritance }
      : view;
  }
  const figure = own(figures.effects, node.id);
  if (!figure?.inheritance) {
    const worst = own(figures.modes, mode?.id)?.severity;
    const source = own(links.impliedEffects, mode?.id)?.find((each) => each.severity === worst);
    return source &&
      worst != null &&
      worst !== figure?.severity &&
      !(scheme.satisfaction && column.type === "rating")
      ? { ...view, note: `net ${ratingText(scheme.severity, worst)}`, reason: source.inheritance }
      : view;
  }
  const reason = figure.inheritance;
  if (column.type !== "rating") return { ...view, reason };
  const typed = fieldOf(node, "severity");
  if (!figure.inherited) return { ...view, reason, note: figure.impact === typed ? "own" : view.note };
  return {
    ...view,
    text: ratingText(scheme.severity, figure.severity == null ? null : figure.impact),
    note: typed === null ? "net" : `net\nown ${ratingText(scheme.severity, typed)}`,
    reason,
  };
}

function cause(view: CellView, { spans }: Line, { links }: Linked): CellView {
  const implied =
    spans.cause.last === spans.mode.last ? own(links.impliedCauses, spans.mode.node?.id) : undefined;
  const more = implied ? implied.total - implied.first.length : 0;
  return noting(view, [
    ...(own(links.named, spans.cause.node?.id) ?? []).map((name) => `↓ ${named(name, view.text)}`),
    ...(implied?.first ?? []).map((name) => `also ↓ ${named(name)}`),
    ...(more > 0 ? [`and ${more} more`] : []),
  ]);
}
