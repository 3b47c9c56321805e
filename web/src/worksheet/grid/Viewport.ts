/**
 * Decides which rows are drawn, and holds them still while others come and go around them.
 *
 * Rows differ in height and most are never fetched, so the space above and below the drawn rows is
 * an estimate. Errors in it are taken up by the space above and not by the scroll position, which
 * would stop a scroll in progress.
 */

export interface Stretch {
  from: number;
  to: number;
}

interface Parts {
  scroller: HTMLElement;
  table: HTMLTableElement;
  above: HTMLElement;
  body: HTMLTableSectionElement;
  below: HTMLElement;
}

const SPARE = 5;
const SCREENFUL = 30;
const LOWEST_ROW = 26;
const USUAL_ROW = 56;
/** Browsers cannot scroll through much more than this. */
const TALLEST = 8_000_000;
const SETTLES_AFTER = 200;

export const FIRST_STRETCH: Stretch = { from: 0, to: 14 };

export function shifted({ from, to }: Stretch, rows: number): Stretch {
  return { from: Math.max(0, from + rows), to: Math.max(1, to + rows) };
}

const rowOf = (line: HTMLElement) => Number(line.dataset.row);

export class Viewport {
  private stretch = FIRST_STRETCH;
  private total = 0;
  private space = 0;
  /** Where the lines in view stood when last seen. */
  private held: { line: HTMLElement; top: number }[] = [];
  /** The row to put at the top once it is drawn. */
  private landing: number | undefined;
  private settling: ReturnType<typeof setTimeout> | undefined;

  private readonly parts: Parts;

  /** @param scroller holds a table of three bodies: the space above, the rows, and the space below */
  constructor(
    scroller: HTMLElement,
    private readonly draw: (stretch: Stretch) => void,
  ) {
    const table = scroller.querySelector("table") as HTMLTableElement;
    const [above, body, below] = [...table.tBodies];
    this.parts = { scroller, table, body, above: above?.rows[0], below: below?.rows[0] } as Parts;
  }

  private get headHeight(): number {
    return this.parts.table.tHead?.offsetHeight ?? 0;
  }

  /** Call after every render, before the browser paints. */
  rendered(total: number): void {
    this.total = total;
    this.parts.table.style.setProperty("--head", `${this.headHeight}px`);
    const lines = this.lines();
    const kept = this.held.find(({ line }) => line.isConnected);
    const landed =
      this.landing === undefined ? undefined : lines.find((l) => rowOf(l) >= (this.landing ?? 0));
    if (landed) {
      this.place(this.space + this.parts.scroller.scrollTop + this.headHeight - landed.offsetTop);
      if (this.landing === total - 1) this.toEnd();
      this.landing = undefined;
    } else if (kept) {
      this.place(this.space + kept.top - kept.line.offsetTop);
    } else if (lines.length > 0) {
      this.place(this.space);
    }
    this.fitBelow();
    // Until the row to land on is there, the estimate says nothing new about where the view is.
    if (this.landing === undefined || this.landing >= total) this.look();
  }

  /** The drawn rows have moved down the analysis by this many places. */
  renumber(rows: number): void {
    this.stretch = shifted(this.stretch, rows);
  }

  scrolled(): void {
    this.look();
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.settle(), SETTLES_AFTER);
  }

  close(): void {
    clearTimeout(this.settling);
  }

  /** Draws a row that is not drawn, keeping the place if it is near. */
  bringNear(row: number): void {
    const { from, to } = this.stretch;
    if (row >= from - SPARE && row < to + SPARE && this.lines().length > 0) {
      this.ask({ from: Math.min(from, row), to: Math.max(to, row + 1) });
    } else {
      const top = Math.max(0, row - 2);
      this.parts.scroller.scrollTop = top * this.unit;
      this.jump(top);
    }
  }

  /** Scrolls as little as shows the cell clear of the headings and the frozen columns. */
  show(cell: HTMLElement, line: HTMLElement, frozenWidth: number): void {
    const { scroller } = this.parts;
    const frame = scroller.getBoundingClientRect();
    const [top, left] = [frame.top + this.headHeight, frame.left + frozenWidth];
    const [bottom, right] = [frame.top + scroller.clientHeight, frame.left + scroller.clientWidth];
    const box = cell.getBoundingClientRect();
    const tall = box.height > (bottom - top) / 2 ? line.getBoundingClientRect() : box;
    scroller.scrollTop += Math.min(tall.top - top, Math.max(0, Math.ceil(tall.bottom - bottom)));
    scroller.scrollLeft += Math.min(box.left - left, Math.max(0, Math.ceil(box.right - right)));
    this.look();
  }

  private get unit(): number {
    return Math.min(USUAL_ROW, TALLEST / Math.max(1, this.total));
  }

  private lines(): HTMLElement[] {
    return [...this.parts.body.rows];
  }

  private look(): void {
    const { scroller, body } = this.parts;
    const top = scroller.scrollTop + this.headHeight;
    const bottom = scroller.scrollTop + scroller.clientHeight;
    const lines = this.lines();
    const inView = lines.filter(
      (line) => line.offsetTop + line.offsetHeight > top && line.offsetTop < bottom,
    );
    // A line that is partly out of view may change its height as the cells that span it are drawn.
    this.held = [...inView.filter((line) => line.offsetTop >= top), ...inView].map((line) => ({
      line,
      top: line.offsetTop,
    }));
    const [first, last] = [inView[0], inView.at(-1)];
    if (!first || !last) {
      const row =
        bottom >= scroller.scrollHeight - 2 ? this.total : Math.round(scroller.scrollTop / this.unit);
      this.jump(Math.max(0, Math.min(this.total - 1, row)));
      return;
    }
    const rowsIn = (gap: number) => Math.ceil(Math.max(0, gap) / LOWEST_ROW);
    const from = rowOf(first) - rowsIn(body.offsetTop - top);
    const to = rowOf(last) + 1 + rowsIn(bottom - body.offsetTop - body.offsetHeight);
    const short = this.stretch.from > Math.max(0, from - 2) || this.stretch.to < to + 2;
    const ample = from - this.stretch.from > 2 * SPARE || this.stretch.to - to > SCREENFUL;
    if (short || ample) this.ask({ from: Math.max(0, from - SPARE), to: to + SPARE });
  }

  private jump(row: number): void {
    this.landing = row;
    this.held = [];
    const from = Math.max(0, Math.min(row - SPARE, this.total - SCREENFUL));
    this.ask({ from, to: row + SCREENFUL });
  }

  private toEnd(): void {
    this.fitBelow();
    this.parts.scroller.scrollTop = this.parts.scroller.scrollHeight;
  }

  private ask(stretch: Stretch): void {
    if (stretch.from === this.stretch.from && stretch.to === this.stretch.to) return;
    this.stretch = stretch;
    this.draw(stretch);
  }

  private place(space: number): void {
    const first = this.lines()[0];
    this.space = space;
    if (first && (rowOf(first) === 0 ? space !== 0 : space < rowOf(first))) this.settle();
    else this.parts.above.style.height = `${space}px`;
  }

  /** Makes the scroll bar tell the truth again, without anything moving on the screen. */
  private settle(): void {
    const { scroller, above, table } = this.parts;
    const first = this.lines()[0];
    if (!first) return;
    const space = Math.round(rowOf(first) * this.unit);
    const top = scroller.scrollTop + space - this.space;
    this.held = this.held.map((each) => ({ ...each, top: each.top + space - this.space }));
    this.space = space;
    above.style.height = `${space}px`;
    (table.parentElement as HTMLElement).style.minHeight = `${table.offsetHeight}px`;
    if (top !== scroller.scrollTop) scroller.scrollTop = top;
  }

  /** The frame keeps its height through the next render, in which the table may shrink for a moment. */
  private fitBelow(): void {
    const { below, table } = this.parts;
    const last = this.lines().at(-1);
    const rest = last ? (this.total - 1 - rowOf(last)) * this.unit : this.total * this.unit - this.space;
    below.style.height = `${Math.max(0, Math.round(rest))}px`;
    (table.parentElement as HTMLElement).style.minHeight = `${table.offsetHeight}px`;
  }
}
