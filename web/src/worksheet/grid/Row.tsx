import { memo } from "react";
import { CommentMark } from "../../comments/CommentMark";
import type { Level } from "../../findings/finding";
import { PriorityBadge, VerdictBadge } from "../../risk/badges";
import type { CellView } from "../model/cellView";
import classes from "./grid.module.css";

export interface CellProps extends CellView {
  columnId: string;
  span: number;
  className: string;
  /** Its distance from the left edge, if it is frozen. */
  left: number | undefined;
  active: boolean;
  selected: boolean;
  mark: Level | undefined;
  threads: number | undefined;
  /** Who else has their cursor here. */
  visitors: string | undefined;
  initials: string | undefined;
  hint: string | undefined;
  indent: number;
  /** The text being searched for, where this cell has it. */
  sought: string | undefined;
}

interface RowProps {
  lineKey: string;
  row: number;
  className: string | undefined;
  cells: CellProps[];
}

export const ACTIVE_CELL = "worksheet-active-cell";

/** The props are flat values, so that a line is drawn again only when it would look different. */
export const Row = memo(
  function Row({ lineKey, row, className, cells }: RowProps) {
    return (
      <tr data-line={lineKey} data-row={row} className={className}>
        {cells.map((cell) => (
          <Cell key={cell.columnId} {...cell} />
        ))}
      </tr>
    );
  },
  (a, b) =>
    a.row === b.row &&
    a.className === b.className &&
    a.cells.length === b.cells.length &&
    a.cells.every((cell, index) => alike(cell, b.cells[index] as CellProps)),
);

function alike(a: CellProps, b: CellProps): boolean {
  const keys = Object.keys(a) as (keyof CellProps)[];
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}

const Cell = memo(function Cell(cell: CellProps) {
  const { text, note, problem, hint, mark, threads } = cell;
  return (
    // biome-ignore lint/a11y/useAriaPropsSupportedByRole: in a table with the role grid, this is a gridcell
    <td
      id={cell.active ? ACTIVE_CELL : undefined}
      rowSpan={cell.span}
      className={cell.className}
      style={cell.left === undefined ? undefined : { left: cell.left }}
      aria-selected={cell.active || cell.selected || undefined}
      aria-invalid={problem ? true : undefined}
      aria-busy={cell.stale || undefined}
      title={problem ?? cell.reason ?? (cell.visitors && `Also here: ${cell.visitors}`)}
      data-column={cell.columnId}
      data-selected={cell.selected || undefined}
      data-finding={mark}
      data-visitors={cell.initials}
    >
      {(text || note || hint || threads) && (
        <div
          className={cell.span > 1 ? classes.follows : undefined}
          style={cell.indent ? { marginLeft: `${cell.indent * 0.5}rem` } : undefined}
        >
          {threads && <CommentMark threads={threads} />}
          <Value {...cell} />
          {hint && <span className={classes.hint}>{hint}</span>}
          {note && <small>{note}</small>}
        </div>
      )}
    </td>
  );
});

function Value({ text, verdict, priority, problem, governs, sought }: CellProps) {
  if (verdict) return <VerdictBadge verdict={verdict} short />;
  if (priority) return <PriorityBadge priority={priority} />;
  if (problem) return <span className={classes.problem}>{text}</span>;
  if (governs) return <strong>{text}</strong>;
  const at = sought ? text.toLowerCase().indexOf(sought) : -1;
  if (!sought || at < 0) return text;
  return (
    <>
      {text.slice(0, at)}
      <mark>{text.slice(at, at + sought.length)}</mark>
      {text.slice(at + sought.length)}
    </>
  );
}
