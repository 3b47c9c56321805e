/**
 * One person's place in one worksheet: the rows at hand, the cursor, and the commands in progress.
 *
 * Commands run strictly in order. Most finish at once; one that has to ask the server holds up
 * those typed after it, so that each lands where it would have with no delay.
 */
import type { Scheme } from "../../risk/scheme";
import type { Trouble } from "../editing/paste";
import {
  type Cursor,
  cursorAt,
  type Prefer,
  type Range,
  rangeOf,
  type Spot,
  spotOf,
  spotOfNode,
} from "../model/cursor";
import type { Change } from "../model/tree";
import type { Backend, RowRequest } from "./Backend";
import { anchorOf, driftOf } from "./drift";
import { MOST_ROWS, type Presentation, Rows, type Sheet, sheetOf, WINDOW, windowAround } from "./Rows";

export interface State {
  sheet: Sheet | undefined;
  cursor: Cursor | undefined;
  /** Absent while the cursor's row is outside the window. */
  spot: Spot | undefined;
  /** The far corner of a selection. */
  corner: Cursor | undefined;
  range: Range | undefined;
  refused: ReadonlyMap<string, Trouble>;
  /** What the last paste could not use. */
  report: readonly Trouble[];
  message: string;
  /** Why the rows cannot be fetched. */
  failure: string | undefined;
  /** Rises whenever the cursor should be scrolled into view. */
  reveals: number;
  busy: boolean;
  /** By how many places, in all, rows added and removed above have moved those in view. */
  drift: number;
}

/** The sheet with the cursor in it, as a command finds it. */
export interface Here {
  sheet: Sheet;
  spot: Spot;
}

export type Task = (here: Here) => void | Promise<void>;

const MARGIN = 15;
const READ_ONLY = "You may look, but not edit. An owner can make you an editor.";

export class Session {
  state: State = {
    sheet: undefined,
    cursor: undefined,
    spot: undefined,
    corner: undefined,
    range: undefined,
    refused: new Map(),
    report: [],
    message: "",
    failure: undefined,
    reveals: 0,
    busy: false,
    drift: 0,
  };
  /** The column in which a run of Tabs began. */
  runBegan: number | undefined;
  /** How many edits it has made. */
  edits = 0;
  private readonly rows: Rows;
  private readonly listeners = new Set<() => void>();
  private readonly queue: (() => void | Promise<void>)[] = [];
  private drawn = { from: 0, to: 0 };
  private outdated = false;

  constructor(
    readonly backend: Backend,
    public scheme: Scheme,
    private presentation: Presentation,
  ) {
    this.rows = new Rows(backend, () => {
      this.takeRows();
      // The grid may have scrolled elsewhere while these rows were on their way.
      this.keepUp();
    });
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get narrowed(): boolean {
    return this.presentation.narrowed;
  }

  get readOnly(): boolean {
    return this.presentation.readOnly === true;
  }

  refuse(): void {
    this.update({ message: READ_ONLY });
  }

  get here(): Here | undefined {
    const { sheet, spot } = this.state;
    return sheet && spot && { sheet, spot };
  }

  update(changed: Partial<State>): void {
    this.state = placed({ ...this.state, ...changed });
    for (const listener of this.listeners) listener();
  }

  present(scheme: Scheme, presentation: Presentation): void {
    this.scheme = scheme;
    this.presentation = presentation;
    this.runBegan = undefined;
    this.rebuild();
  }

  /** Lays the window out again, with the edits that are under way. */
  rebuild(changed: Partial<State> = {}): void {
    this.update({ sheet: this.laidOut(), ...changed });
  }

  private laidOut(): Sheet | undefined {
    const { window } = this.rows;
    return window && sheetOf(window, this.backend.changesAfter(window.version), this.presentation);
  }

  /** One's own edits were shown already, so whatever moves with a new version is another's doing. */
  private takeRows(): void {
    const sheet = this.laidOut();
    const { sheet: before, cursor, corner, spot, drift } = this.state;
    if (!sheet || !before || sheet.window.version === before.window.version) {
      this.update({ sheet, failure: undefined });
      return;
    }
    const rows = driftOf(before.lines, sheet.lines, this.drawn);
    const along = (each: Cursor | undefined) => each && { ...each, row: Math.max(0, each.row + rows) };
    this.drawn = { from: this.drawn.from + rows, to: this.drawn.to + rows };
    this.update({
      sheet,
      failure: undefined,
      drift: drift + rows,
      cursor: along(cursor),
      corner: along(corner),
    });
    if (this.queue.length === 0 && spot && cursor?.node && cursor.node !== this.state.cursor?.node) {
      this.update({ message: "What your cursor was on has just been moved or removed." });
    }
  }

  /** Fetches the first rows of a view, or those around a node, and puts the cursor there. */
  open(node?: string): void {
    this.enqueue(async () => {
      await this.fetch(windowAround(0, node));
      const { sheet, cursor } = this.state;
      if (!sheet || sheet.lines.length === 0) return;
      const column = Math.max(
        0,
        sheet.columns.findIndex(({ id }) => id === cursor?.column),
      );
      const found = node ? spotOfNode(sheet, node, { column: cursor?.column }) : undefined;
      this.moveTo(found ?? { line: 0, column });
    });
  }

  /** Runs a task once those before it are done and the cursor's row is at hand. */
  run(task: Task): void {
    this.enqueue(() => {
      const perform = () => {
        const { here } = this;
        return here && task(here);
      };
      const request = this.lackingAround(this.state.corner ?? this.state.cursor);
      if (!request) return perform();
      // With the server away, the rows at hand still take what is typed.
      return this.fetch(request)
        .catch((error) => {
          if (!this.here) throw error;
        })
        .then(perform);
    });
  }

  /** As `run`, for a task that does not start from the cursor. */
  enqueue(task: () => void | Promise<void>): void {
    this.queue.push(task);
    if (this.queue.length === 1) void this.drain();
  }

  private async drain(): Promise<void> {
    for (let task = this.queue[0]; task; task = this.queue[0]) {
      try {
        const pending = task();
        if (pending) {
          this.update({ busy: true });
          await pending;
        }
      } catch (error) {
        this.update({ message: (error as Error).message });
      }
      this.queue.shift();
    }
    if (this.state.busy) this.update({ busy: false });
    this.keepUp();
  }

  submit(changes: Change[]): void {
    if (changes.length === 0) return;
    if (this.readOnly) throw new Error(READ_ONLY);
    this.edits++;
    this.backend.submit(changes, this.rows.window?.version ?? 0);
    this.rebuild();
  }

  moveTo(spot: Spot, extend = false, reveal = true): void {
    const { sheet, reveals } = this.state;
    if (!sheet) return;
    const to = cursorAt(sheet, spot);
    this.runBegan = undefined;
    this.update({
      ...(extend ? { corner: to } : { cursor: to, corner: undefined }),
      reveals: reveals + Number(reveal),
    });
  }

  /** @returns whether the node is in the window */
  select(node: string, prefer: Prefer): boolean {
    const { sheet, spot } = this.state;
    const found = sheet && spotOfNode(sheet, node, prefer, spot?.line);
    if (found) this.moveTo(found);
    return found !== undefined;
  }

  /** As `select`, fetching the node's rows if need be. */
  async seek(node: string, prefer: Prefer): Promise<boolean> {
    if (this.select(node, prefer)) return true;
    await this.fetch({ from: this.rows.window?.from ?? 0, count: WINDOW, around: node });
    return this.select(node, prefer);
  }

  async fetch(request: RowRequest): Promise<void> {
    await this.rows.fetch(request).catch((error: Error) => {
      this.update({ failure: error.message });
      throw error;
    });
  }

  /** Makes the window hold these rows whole. Returns nothing if it does already. */
  cover(first: number, last: number): Promise<void> | undefined {
    const { sheet } = this.state;
    if (last - first >= MOST_ROWS) {
      throw new Error(
        `That is more than ${MOST_ROWS.toLocaleString("en")} rows. Select fewer, or export the analysis.`,
      );
    }
    if (sheet && holdsRows(sheet, first, last)) return undefined;
    const from = Math.max(0, first - MARGIN);
    return this.fetch({ from, count: Math.max(WINDOW, last - from + MARGIN) });
  }

  /** The grid says which rows it wants to draw. */
  follow(drawn: { from: number; to: number }): void {
    this.drawn = drawn;
    this.keepUp();
  }

  /** The analysis has changed on the server. */
  refresh(): void {
    this.outdated = true;
    this.keepUp();
  }

  private keepUp(): void {
    const wanted = (): RowRequest | undefined => {
      const { sheet } = this.state;
      const { from, to } = this.drawn;
      if (!sheet || this.queue.length > 0) return undefined;
      const enough = holdsRows(sheet, from - MARGIN, to + MARGIN);
      if (enough && !this.outdated) return undefined;
      const anchor = enough ? anchorOf(sheet.lines, this.drawn) : undefined;
      const request = {
        ...windowAround(anchor?.row ?? (from + to) >> 1, anchor?.rowId),
        count: Math.max(WINDOW, to - from + 4 * MARGIN),
      };
      return this.outdated || !this.rows.answers(request) ? request : undefined;
    };
    if (!wanted()) return;
    this.rows
      .keepUp(() => {
        const request = wanted();
        if (request) this.outdated = false;
        return request;
      })
      .catch((error: Error) => this.update({ failure: error.message }));
  }

  private lackingAround(cursor: Cursor | undefined): RowRequest | undefined {
    const { sheet } = this.state;
    if (!cursor || !sheet) return undefined;
    const found = spotOf(sheet, cursor) !== undefined;
    if (found && holdsRows(sheet, cursor.row - 2, cursor.row + 2)) return undefined;
    return windowAround(cursor.row, cursor.rowId);
  }
}

function holdsRows({ lines, startsAtTop, reachesEnd }: Sheet, first: number, last: number): boolean {
  const [top = 0, bottom = -1] = [lines[0]?.row, lines.at(-1)?.row];
  return (startsAtTop || top <= first) && (reachesEnd || bottom >= last);
}

/** Finds the cursor and the selection in the lines as they now stand. */
function placed(state: State): State {
  const { sheet, cursor, corner } = state;
  if (!sheet || !cursor || sheet.lines.length === 0) return { ...state, spot: undefined, range: undefined };
  const atEdge = ({ row, column }: Cursor): Spot => ({
    line: row < (sheet.lines[0]?.row ?? 0) ? 0 : sheet.lines.length - 1,
    column: Math.max(
      0,
      sheet.columns.findIndex(({ id }) => id === column),
    ),
  });
  const pastEnd = sheet.reachesEnd && cursor.row >= sheet.total;
  const spot = spotOf(sheet, cursor) ?? (pastEnd ? atEdge(cursor) : undefined);
  const far = corner && spotOf(sheet, corner);
  const range =
    corner && (spot || far || straddles(sheet, cursor, corner))
      ? rangeOf(sheet, spot ?? atEdge(cursor), far ?? atEdge(corner))
      : undefined;
  return { ...state, spot, range, cursor: spot ? cursorAt(sheet, spot) : cursor };
}

function straddles(sheet: Sheet, one: Cursor, other: Cursor): boolean {
  return one.row < sheet.window.from !== other.row < sheet.window.from;
}
