/** What one cell shows. */
import { offScale, rankOn, ratingText } from "../../rating/scales";
import { type Scheme, scalesOf } from "../../risk/scheme";
import { type Priority, type Verdict, verdictNames } from "../../risk/vocabulary";
import type { Trouble } from "../editing/paste";
import { numberText, textFor } from "../editing/values";
import { type Column, showsNode } from "./column";
import type { Evaluation, Figures, ItemCriticality } from "./figures";
import type { Line } from "./layout";
import { withLinks } from "./linkView";
import { childrenOf, fieldOf, listOf, type Node, textOf } from "./tree";

export interface CellView {
  /** What is copied. */
  text: string;
  /** A smaller line under the text, for what has no column of its own. */
  note?: string;
  problem?: string;
  verdict?: Verdict;
  priority?: Priority;
  /** Why a computed value is what it is. */
  reason?: string;
  /** The severity that governs among several. */
  governs?: boolean;
  /** It was computed before an edit that the server has yet to answer. */
  stale?: boolean;
}

export interface Surroundings {
  scheme: Scheme;
  figures: Figures;

  /** The ids of the columns on the screen. */
  shown: ReadonlySet<string>;
  staleModes: ReadonlySet<string>;
  /** By `node/column`: what was typed there and could not be stored. */
  refused: ReadonlyMap<string, Trouble>;
  criticality: Readonly<Record<string, ItemCriticality>>;
  criticalityStale: boolean;
}

const EMPTY: CellView = { text: "" };

export function viewOf(column: Column, line: Line, around: Surroundings): CellView {
  const view = ownView(column, line, around);
  const { links } = around.figures;
  return links ? withLinks(view, column, line, { ...around, links }) : view;
}

function ownView(column: Column, line: Line, around: Surroundings): CellView {
  const node = line.spans[column.slot].node;
  const stale = around.staleModes.has(line.spans.mode.node?.id ?? "");
  if (column.type === "cr") return { ...computed(column, line, around), stale: around.criticalityStale };
  if (column.field === undefined) return { ...computed(column, line, around), stale };
  const refused = node && around.refused.get(`${node.id}/${column.id}`);
  const value = showsNode(column, node) ? fieldOf(node, column.field) : null;
  const text = textFor(column, value, around.scheme);
  if (refused) {
    return { text: refused.text, problem: refused.problem, note: `Not saved${text && `; still ${text}`}` };
  }
  if (column.type === "rating") return rating(column, line, value, around, stale);
  if (!node) return EMPTY;
  if (column.id === "status" && value === null && textOf(node)) return { text: "Open" };
  return { text, note: column.field === "text" ? noteOn(node, column, line, around) : undefined };
}

function rating(
  column: Column & { type: "rating" },
  line: Line,
  value: unknown,
  { scheme, figures }: Surroundings,
  stale: boolean,
): CellView {
  const scale = scheme[column.factor];
  const node = line.spans[column.slot].node;
  const risk = stale ? undefined : figures.risks[riskOf(line)];
  const view: CellView = { text: ratingText(scale, value) };
  if (scale && value !== null && !rankOn(scale, value)) {
    return { ...view, problem: offScale(column.factor, scale, value) };
  }
  if (column.slot === "cause") {
    const fromRate = value === null && risk?.initial.occurrence;
    return fromRate
      ? { text: ratingText(scale, fromRate), note: "from λ" }
      : { ...view, note: node?.occurrenceBasis as string | undefined };
  }
  if (!node || column.field !== "severity") return view;
  if (column.slot === "action") {
    const held = risk?.severityHeld && value !== null && value !== risk.forecast?.severity;
    return held && !node.changesDesign ? { ...view, note: "held", reason: HELD } : view;
  }
  const { impact, severity } = figures.effects[node.id] ?? {};
  const mode = line.spans.mode.node as Node;
  const worst = severity != null && severity === figures.modes[mode.id]?.severity;
  view.governs =
    !scheme.satisfaction &&
    worst &&
    line.spans[column.slot].last - line.spans[column.slot].first <
      line.spans.mode.last - line.spans.mode.first;
  if (stale || impact == null || impact === value) return view;
  return {
    ...view,
    text: ratingText(scale, impact),
    note: listOf(node, "losses").length > 0 ? "by loss" : "by criteria",
    reason: "The worst of the effect's own rank, its criteria and its loss statements governs.",
  };
}

const HELD = "Severity falls only when an action changes the design, and no design change is recorded.";

const riskOf = (line: Line) => (line.spans.cause.node ?? line.spans.mode.node)?.id ?? "";

function noteOn(node: Node, column: Column, line: Line, around: Surroundings): string | undefined {
  switch (column.slot) {
    case "item": {
      const number = around.shown.has("number") ? "" : node.number && `No. ${node.number}`;
      const wholes = around.shown.has("parent") ? [] : line.items.slice(0, -1);
      const within = wholes.map((item) => textOf(item) || item.number || "…").join(" › ");
      return [number, within && `in ${within}`].filter(Boolean).join(", ");
    }
    case "effect":
      return node.level ? `${node.level === "next" ? "next higher" : node.level} effect` : undefined;
    case "local":
    case "next": {
      const severity = around.figures.effects[node.id]?.severity;
      return severity == null ? undefined : `severity ${ratingText(around.scheme.severity, severity)}`;
    }
    case "cause":
      return [!around.shown.has("element") && node.element, leadsTo(node, line)].filter(Boolean).join("\n");
    case "action":
      return column.purpose === "prevention" && !node.purpose && textOf(node) ? "either kind" : undefined;
    default:
      return undefined;
  }
}

function leadsTo(cause: Node, line: Line): string | undefined {
  const named = listOf(cause, "leadsTo");
  const effects = childrenOf(line.spans.mode.node as Node, "effect");
  if (named.length === 0 || effects.length < 2) return undefined;
  if (named.length > 1) return `→ ${named.length} of ${effects.length} effects`;
  return `→ ${textOf(effects.find(({ id }) => id === named[0])) || "one effect"}`;
}

function computed(column: Column, line: Line, { scheme, figures, criticality }: Surroundings): CellView {
  const id = line.spans[column.slot].node?.id ?? "";
  const risk = figures.risks[riskOf(line)];
  const evaluation = column.slot === "action" ? figures.actions[id] : risk?.initial;
  const unchanged = risk ? { text: "", note: "as initial" } : EMPTY;
  switch (column.type) {
    case "severity":
      return {
        text: ratingText(scheme.severity, figures.effects[id]?.severity),
        reason: `System impact. Where that is ${scheme.appetite} or less, user satisfaction can raise it.`,
      };
    case "rpn":
      return { text: String(evaluation?.rpn ?? ""), reason: evaluation?.reason };
    case "priority": {
      const priority = evaluation?.actionPriority ?? undefined;
      return { text: priority ?? "", priority, reason: evaluation?.reason };
    }
    case "verdict":
      return evaluation
        ? {
            ...verdictOf(evaluation),
            note: [
              otherSeverity(evaluation, line, scheme, figures),
              evaluation.beyondAppetite && "beyond appetite",
              sinceThen(risk),
            ]
              .filter(Boolean)
              .join("\n"),
          }
        : EMPTY;
    case "current":
      return risk?.current ? { ...verdictOf(risk.current), note: ranksOf(risk.current, scheme) } : unchanged;
    case "forecast": {
      if (!risk?.forecast) return unchanged;
      const view = { ...verdictOf(risk.forecast), note: ranksOf(risk.forecast, scheme) };
      return risk.severityHeld
        ? { ...view, note: `${view.note}\nS held: no design change`, reason: `${view.reason} ${HELD}` }
        : view;
    }
    case "cm": {
      const value = figures.modes[id]?.criticality;
      return { text: value == null ? "" : rounded(value), reason: id && CM };
    }
    default:
      return itemCriticality(criticality[id]);
  }
}

const CM = "Cm = β × α × λ × t, per million missions. It needs all four.";

function verdictOf({ verdict, reason }: Evaluation): CellView {
  return { text: verdictNames[verdict], verdict, reason };
}

/** The column of current verdicts is mostly off the screen. */
function sinceThen(risk: Figures["risks"][string] | undefined): string | undefined {
  return risk?.current && risk.current.verdict !== risk.initial.verdict
    ? `now ${verdictNames[risk.current.verdict].replace("Action ", "").toLowerCase()}`
    : undefined;
}

/** The effect that happens to stand beside a cause need not be the one that it is rated against. */
function otherSeverity(
  { severity }: Evaluation,
  line: Line,
  scheme: Scheme,
  figures: Figures,
): string | undefined {
  const { spans } = line;
  const beside = figures.effects[(spans.effect.node ?? spans.end.node)?.id ?? ""];
  return severity != null && beside && beside.severity !== severity
    ? `by severity ${ratingText(scheme.severity, severity)}`
    : undefined;
}

function ranksOf(evaluation: Evaluation, scheme: Scheme): string {
  const { rpn, actionPriority } = evaluation;
  const ranks = scalesOf(scheme).map(({ factor, scale }) => ratingText(scale, evaluation[factor] ?? "?"));
  return `${rpn ? `${ranks.join("×")} = ${rpn}` : ranks.join(", ")}${actionPriority ? `, ${actionPriority}` : ""}`;
}

const rounded = (value: number) => numberText(Number(value.toPrecision(4)));

function itemCriticality(item: ItemCriticality | undefined): CellView {
  if (!item || item.sums.length === 0) return EMPTY;
  const phased = new Set(item.sums.map(({ missionPhase }) => missionPhase)).size > 1;
  const sums = item.sums.map(
    ({ severityClass, missionPhase, criticality }) =>
      `${severityClass}${phased && missionPhase ? `, ${missionPhase}` : ""}: ${rounded(criticality)}`,
  );
  const { modesLeftOut: left } = item;
  return {
    text: sums.sort().join("\n"),
    note: left > 0 ? `${left} ${left === 1 ? "mode" : "modes"} left out` : undefined,
    reason: "Cr sums the item's Cm within one severity class and mission phase, per million missions.",
  };
}
