/** Lays the tree out as the lines of the form, with parent cells spanning their children. */
import { ROOT } from "../../edits/change";
import { childrenOf, type Kind, listOf, type Node } from "./tree";

/** The places that a line has for a node. Several columns may show fields of one slot. */
export const SLOTS = [
  "parent",
  "item",
  "function",
  "mode",
  "effect",
  "local",
  "next",
  "end",
  "cause",
  "prevention",
  "detection",
  "action",
] as const;
export type Slot = (typeof SLOTS)[number];

interface SlotRule {
  kind: Kind;
  under?: Slot;
  /** What a node made in this slot starts with. */
  fields?: Record<string, string>;
  /** Which of the parent's children of that kind stand in it. */
  holds?: (node: Node) => boolean;
}

export const SLOT_RULES: Record<Slot, SlotRule> = {
  parent: { kind: "item" },
  item: { kind: "item" },
  function: { kind: "function", under: "item" },
  mode: { kind: "mode", under: "function" },
  effect: { kind: "effect", under: "mode" },
  local: effectsAt("local"),
  next: effectsAt("next"),
  end: effectsAt("end"),
  cause: { kind: "cause", under: "mode" },
  prevention: controlsFor("prevention"),
  detection: controlsFor("detection"),
  action: { kind: "action", under: "cause" },
};

function effectsAt(level: string): SlotRule {
  const holds = (effect: Node) => (effect.level ?? "end") === level;
  return { kind: "effect", under: "mode", fields: { level }, holds };
}

/** A control with no stated purpose carries a detection rating, so it stands under detection. */
function controlsFor(purpose: string): SlotRule {
  const holds = (control: Node) => (control.purpose ?? "detection") === purpose;
  return { kind: "control", under: "cause", fields: { purpose }, holds };
}

const OF_MODE: readonly Slot[] = ["effect", "local", "next", "end"];
const OF_CAUSE: readonly Slot[] = ["prevention", "detection", "action"];

/** The lines that one node covers, or that an empty place for one does. */
export interface Span {
  node: Node | undefined;
  first: number;
  last: number;
}

export interface Line {
  key: string;
  /** The server's row: a risk, or an item or function with nothing under it. Counted from 0. */
  row: number;
  rowId: string;
  /** How many lines of the same row stand above it. */
  depth: number;
  /** Its item, after the items that this is part of. */
  items: readonly Node[];
  spans: Record<Slot, Span>;
}

/** The empty line at the end, in which typing adds to the analysis. */
export const NEW_ROW = "(new)";

interface Options {
  firstRow: number;
  /** A slot with no column takes no lines. */
  shown: ReadonlySet<Slot>;
  newRow: boolean;
}

export function layOut(root: Node, options: Options): Line[] {
  const layout = new Layout(options);
  for (const item of childrenOf(root, "item")) layout.item([item]);
  if (options.newRow) layout.emptyRow(NEW_ROW, []);
  return layout.lines;
}

/** The id of the node that holds the line's item or, one step up, its parent item. */
export function holderOf(line: Line | undefined, stepsUp: 0 | 1): string {
  return line?.items.at(-2 - stepsUp)?.id ?? ROOT;
}

class Layout {
  readonly lines: Line[] = [];
  private row: number;

  constructor(private readonly options: Options) {
    this.row = options.firstRow;
  }

  item(items: Node[]): void {
    const item = items.at(-1) as Node;
    const first = this.lines.length;
    const functions = childrenOf(item, "function");
    // An item that the window only passes through has its own rows elsewhere.
    if (functions.length === 0 && !item.passedThrough) this.emptyRow(item.id, items);
    for (const each of functions) this.function(each, items);
    this.cover("item", item, first);
    this.cover("parent", items.at(-2), first);
    for (const part of childrenOf(item, "item")) this.item([...items, part]);
  }

  private function(node: Node, items: Node[]): void {
    const first = this.lines.length;
    const modes = childrenOf(node, "mode");
    if (modes.length === 0) this.emptyRow(node.id, items);
    for (const mode of modes) this.mode(mode, items);
    this.cover("function", node, first);
  }

  private mode(mode: Node, items: Node[]): void {
    const first = this.lines.length;
    const all = childrenOf(mode, "cause");
    const showsCauses = ["cause" as const, ...OF_CAUSE].some((s) => this.options.shown.has(s));
    const causes = all.length === 0 ? [undefined] : showsCauses ? all : all.slice(0, 1);
    const starts: number[] = [];
    for (const [index, cause] of causes.entries()) {
      const start = this.lines.length;
      const forEffects = index === causes.length - 1 ? first + this.height(mode, OF_MODE) : 0;
      const height = Math.max(this.height(cause, OF_CAUSE), forEffects - start);
      this.addRow(cause?.id ?? mode.id, items, height);
      this.cover("cause", cause, start);
      for (const slot of OF_CAUSE) this.stack(slot, this.standingIn(slot, cause), start);
      starts.push(start);
    }
    this.row += Math.max(0, all.length - causes.length);
    this.cover("mode", mode, first);
    for (const slot of OF_MODE) {
      const effects = this.standingIn(slot, mode);
      const beside = showsCauses ? firstCauseOfEach(effects, all) : undefined;
      this.stack(
        slot,
        effects,
        first,
        beside?.map((index) => starts[index] as number),
      );
    }
  }

  emptyRow(id: string, items: Node[]): void {
    const first = this.lines.length;
    this.addRow(id, items, 1);
    for (const slot of SLOTS) this.cover(slot, undefined, first);
  }

  private addRow(rowId: string, items: Node[], height: number): void {
    for (let depth = 0; depth < height; depth++) {
      const spans = {} as Line["spans"];
      this.lines.push({ key: `${rowId}:${depth}`, row: this.row, rowId, depth, items, spans });
    }
    this.row++;
  }

  private standingIn(slot: Slot, parent: Node | undefined): readonly Node[] {
    if (!parent || !this.options.shown.has(slot)) return [];
    const { kind, holds } = SLOT_RULES[slot];
    return holds ? childrenOf(parent, kind).filter(holds) : childrenOf(parent, kind);
  }

  private height(parent: Node | undefined, slots: readonly Slot[]): number {
    return Math.max(1, ...slots.map((slot) => this.standingIn(slot, parent).length));
  }

  /** One line each unless told where each starts; the last takes the lines that are left. */
  private stack(slot: Slot, nodes: readonly Node[], first: number, starts?: number[]): void {
    if (nodes.length === 0) this.cover(slot, undefined, first);
    const startOf = (index: number) => starts?.[index] ?? first + index;
    for (const [index, node] of nodes.entries()) {
      const last = index === nodes.length - 1 ? undefined : startOf(index + 1) - 1;
      this.cover(slot, node, startOf(index), last);
    }
  }

  private cover(slot: Slot, node: Node | undefined, first: number, last?: number): void {
    const span = { node, first, last: last ?? this.lines.length - 1 };
    for (let at = first; at <= span.last; at++) (this.lines[at] as Line).spans[slot] = span;
  }
}

/** Where causes take the effects one each and in order, each effect stands beside its causes. */
function firstCauseOfEach(effects: readonly Node[], causes: readonly Node[]): number[] | undefined {
  const firsts: number[] = [];
  for (const [index, cause] of causes.entries()) {
    const [named, ...others] = listOf(cause, "leadsTo");
    if (named === undefined || others.length > 0) return undefined;
    if (named === effects[firsts.length]?.id) firsts.push(index);
    else if (named !== effects[firsts.length - 1]?.id) return undefined;
  }
  return firsts.length === effects.length ? firsts : undefined;
}
