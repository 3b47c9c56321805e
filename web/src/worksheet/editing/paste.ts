/**
 * Puts a block of text into the form. Typing is a block of one cell.
 *
 * Over filled cells a block goes line by line, as in a spreadsheet. From an empty cell, or once the
 * lines run out, it makes its own rows, reading a blank or repeated parent cell as "same as above".
 */
import type { Scheme } from "../../risk/scheme";
import type { Column } from "../model/column";
import { columnAt, type Grid, isNewRow, type Range, type Spot, spanAt, spotsIn } from "../model/cursor";
import { type Line, SLOTS, type Slot } from "../model/layout";
import { type Change, childrenOf, fieldOf, type Node } from "../model/tree";
import { isUnder, Pen, sameValue } from "./Pen";
import { type Reading, read } from "./values";

/** What could not be used as it was written. Unless it was stored, its cell keeps it in view. */
export interface Trouble {
  node: string;
  column: string;
  text: string;
  problem: string;
  stored: boolean;
}

export interface Outcome {
  changes: Change[];
  troubles: Trouble[];
  /** The cells that were given a value, each as `node/column`. */
  touched: string[];
  /** The node in the first cell. */
  first: string | undefined;
  /** Whether text fell beyond the last column. */
  overflow: boolean;
}

export interface Reader {
  scheme: Scheme;
  /** The ranks that the server gave to stated likelihoods, or why it gave none. */
  likelihoods: ReadonlyMap<string, number | string>;
}

interface Entry extends Reading {
  column: Column;
  text: string;
  basis?: string;
}

export function paste(grid: Grid, at: Spot, block: readonly string[][], reader: Reader): Outcome {
  const writer = new Writer(grid, at.line, reader);
  const columns = grid.columns.slice(at.column);
  const top = block.length > 1 ? spanAt(grid, at).first : at.line;
  let following = !(block.length > 1 && startsEmpty(grid, at, block));
  for (const [index, texts] of block.entries()) {
    const entries = writer.entries(columns, texts);
    const line = grid.lines[top + index];
    if (line && !isNewRow(line) && (following || index === 0)) {
      following = writer.overwrite(line, index === 0 ? undefined : top + index, entries) && following;
    } else {
      writer.extend(entries, index === 0);
    }
    if (index === 0) writer.outcome.first = writer.pen.nodeIn(columnAt(grid, at).slot)?.id;
    writer.outcome.overflow ||= texts.slice(columns.length).some((text) => text.trim() !== "");
  }
  return writer.outcome;
}

/** One text into every cell of a range; an empty text clears them. */
export function fill(grid: Grid, range: Range, text: string, reader: Reader): Outcome {
  const writer = new Writer(grid, range.top, reader);
  const byLine = new Map<number, Column[]>();
  for (const spot of spotsIn(grid, range)) {
    byLine.set(spot.line, [...(byLine.get(spot.line) ?? []), columnAt(grid, spot)]);
  }
  for (const [index, columns] of byLine) {
    const line = grid.lines[index] as Line;
    const texts = columns.map(() => text);
    if (!isNewRow(line)) writer.overwrite(line, undefined, writer.entries(columns, texts));
  }
  return writer.outcome;
}

/** Wordings pasted into a place that holds nothing yet must not spill over the rows below it. */
function startsEmpty(grid: Grid, at: Spot, block: readonly string[][]): boolean {
  const { node } = spanAt(grid, at);
  const columns = grid.columns.slice(at.column, at.column + (block[0]?.length ?? 0));
  const worded = columns.some(({ field, slot }) => field === "text" && slot === columnAt(grid, at).slot);
  return worded && fieldOf(node, "text") === null && !hasChildren(node);
}

function hasChildren(node: Node | undefined): boolean {
  return ["function", "mode", "effect", "cause"].some((kind) => node && childrenOf(node, kind).length > 0);
}

const isBlank = ({ text }: Entry) => text.trim() === "";
const holdsOthers = (slot: Slot) => SLOTS.some((each) => isUnder(each, slot));

class Writer {
  readonly pen: Pen;
  readonly outcome: Outcome;
  /** What the block has written so far, by slot and by the node that it was written under. */
  private readonly seen = new Map<string, Entry[][]>();

  constructor(
    grid: Grid,
    start: number,
    private readonly reader: Reader,
  ) {
    this.pen = new Pen(grid.lines[isNewRow(grid.lines[start]) ? start - 1 : start]);
    this.outcome = {
      changes: this.pen.changes,
      troubles: [],
      touched: [],
      first: undefined,
      overflow: false,
    };
  }

  /** What one row of the block says about each slot, parents first. Computed columns take nothing. */
  entries(columns: readonly Column[], texts: readonly string[]): Map<Slot, Entry[]> {
    const all = columns
      .slice(0, texts.length)
      .map((column, index) => this.entry(column, texts[index] ?? ""))
      .filter(({ column }) => column.field !== undefined);
    const bySlot = SLOTS.map((slot) => [slot, all.filter(({ column }) => column.slot === slot)] as const);
    return new Map(bySlot.filter(([, entries]) => entries.length > 0));
  }

  /**
   * @param index the line's place, where cells that began above it have been written already
   * @returns false once the block has added a parent that the lines below do not belong to
   */
  overwrite(line: Line, index: number | undefined, row: Map<Slot, Entry[]>): boolean {
    const continues = (slot: Slot) => index !== undefined && line.spans[slot].first < index;
    this.pen.moveTo(line, continues);
    let added: Slot | undefined;
    for (const [slot, entries] of row) {
      if (added && isUnder(slot, added)) this.put(entries.filter((each) => !isBlank(each)));
      else if (!continues(slot)) this.put(entries);
      else if (this.carryOn(slot, entries, false) && holdsOthers(slot)) added ??= slot;
    }
    return added === undefined;
  }

  /** @param fresh whether the row is typed below the last line, where even the same wording is new */
  extend(row: Map<Slot, Entry[]>, fresh: boolean): void {
    for (const [slot, entries] of row) this.carryOn(slot, entries, fresh);
  }

  /** @returns whether it took a new node */
  private carryOn(slot: Slot, all: Entry[], fresh: boolean): boolean {
    const entries = all.filter((each) => !isBlank(each));
    if (entries.length === 0) return false;
    const stays = this.pen.nodeIn(slot) !== undefined && !fresh;
    const repeats = stays && entries.every(({ column, value }) => sameValue(value, this.pen.valueIn(column)));
    if (repeats || (stays && this.wasSeen(slot, entries))) return false;
    this.pen.append(slot);
    this.put(entries);
    return true;
  }

  /** A flat sheet repeats a mode's effects beside each cause, and a value that was refused repeats too. */
  private wasSeen(slot: Slot, entries: Entry[]): boolean {
    return (this.seen.get(this.scopeOf(slot)) ?? []).some((earlier) =>
      entries.every((entry) =>
        earlier.some(({ column, text }) => column === entry.column && text === entry.text),
      ),
    );
  }

  private scopeOf(slot: Slot): string {
    const owner = holdsOthers(slot) ? slot : isUnder(slot, "cause") ? "cause" : "mode";
    return `${slot}/${this.pen.nodeIn(owner)?.id}`;
  }

  private put(entries: Entry[]): void {
    for (const { column, text, value, problem, basis } of entries) {
      if (value !== undefined) this.pen.write(column, value);
      const node = problem ? this.pen.ensure(column.slot) : this.pen.nodeIn(column.slot);
      if (!node) continue;
      if (basis && column.slot === "cause") this.pen.set(node, "occurrenceBasis", basis);
      this.outcome.touched.push(`${node.id}/${column.id}`);
      if (problem) {
        this.outcome.troubles.push({
          node: node.id,
          column: column.id,
          text,
          problem,
          stored: value !== undefined,
        });
      }
    }
    const scope = entries[0] && this.scopeOf(entries[0].column.slot);
    if (scope) this.seen.set(scope, [...(this.seen.get(scope) ?? []), entries]);
  }

  private entry(column: Column, text: string): Entry {
    const reading = read(column, text, this.reader.scheme);
    const ranked = isOccurrence(column) && reading.problem && this.reader.likelihoods.get(text.trim());
    if (typeof ranked === "number") return { column, text, value: ranked, basis: text.trim() };
    return { column, text, ...reading, problem: ranked || reading.problem };
  }
}

export const isOccurrence = (column: Column) => column.type === "rating" && column.factor === "occurrence";

/** A whole number is a rank, on the scale or off it; other text may state a likelihood. */
export function statesLikelihood(column: Column, text: string, scheme: Scheme): boolean {
  return (
    isOccurrence(column) &&
    scheme.occurrenceTables !== undefined &&
    !/^\s*\d*\s*$/.test(text) &&
    read(column, text, scheme).problem !== undefined
  );
}
