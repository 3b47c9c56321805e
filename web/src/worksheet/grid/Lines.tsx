import type { Finding } from "../../findings/finding";
import { type Other, useOthers } from "../../live/others";
import { type Surroundings, viewOf } from "../model/cellView";
import type { Column } from "../model/column";
import { cellKey, isNewRow, type Range, type Spot } from "../model/cursor";
import type { Line } from "../model/layout";
import type { Sheet } from "../session/Rows";
import classes from "./grid.module.css";
import { alignmentOf } from "./Headings";
import type { Measure } from "./measures";
import { type CellProps, Row } from "./Row";
import type { Stretch } from "./Viewport";

interface Props {
  sheet: Sheet;
  stretch: Stretch;
  spot: Spot | undefined;
  range: Range | undefined;
  measures: readonly Measure[];
  around: Surroundings;
  marks: ReadonlyMap<string, Finding[]>;
  /** How many open threads each cell has. */
  comments?: ReadonlyMap<string, number>;
  sought: string;
}

const FIRST_HINTS: Record<string, string> = {
  item: "A part or a step",
  function: "What it must do",
  mode: "How it can fail",
  effect: "What follows",
  end: "What follows",
  cause: "Why it happens",
  prevention: "What stops it",
  detectionControl: "What finds it",
};

/** The drawn stretch of the sheet. A cell that begins above it is drawn from its first line. */
export function Lines({ sheet, stretch, spot, range, measures, around, marks, comments, sought }: Props) {
  const visited = byCell(useOthers());
  const first = sheet.lines.findIndex(({ row }) => row >= stretch.from);
  const last = sheet.lines.findLastIndex(({ row }) => row < stretch.to);
  if (first < 0) return null;
  const classNames = sheet.columns.map((column, index) =>
    [
      alignmentOf(column),
      !column.field && classes.computed,
      measures[index]?.left !== undefined && classes.frozen,
    ]
      .filter(Boolean)
      .join(" "),
  );

  const cellAt = (line: Line, index: number, column: Column, at: number): CellProps[] => {
    const span = line.spans[column.slot];
    if (span.first !== index && index !== first) return [];
    const view = viewOf(column, line, around);
    const key = cellKey(sheet, { line: index, column: at });
    const found = marks.get(key);
    const visitors = visited.get(`${span.node?.id ?? sheet.lines[span.first]?.rowId}/${column.id}`);
    const ends = sheet.lines[span.last]?.spans.mode.last === span.last;
    return [
      {
        ...view,
        columnId: column.id,
        span: Math.min(span.last, last) - index + 1,
        className: `${classNames[at]} ${ends ? classes.endsMode : ""}`,
        left: measures[at]?.left,
        active: spot?.column === at && span.first <= spot.line && spot.line <= span.last,
        selected:
          range !== undefined &&
          at >= range.left &&
          at <= range.right &&
          span.last >= range.top &&
          span.first <= range.bottom,
        mark: found && (found.some(({ level }) => level === "error") ? "error" : "warning"),
        threads: comments?.get(key),
        visitors: visitors?.map(({ name }) => name).join(", "),
        initials: visitors?.map(({ initials }) => initials).join(" "),
        hint: isNewRow(line) ? hintFor(column, sheet) : undefined,
        indent: column.id === "item" ? Math.min(3, Math.max(0, line.items.length - 1)) : 0,
        sought: sought && view.text.toLowerCase().includes(sought) ? sought : undefined,
      },
    ];
  };

  return sheet.lines
    .slice(first, last + 1)
    .map((line, offset) => (
      <Row
        key={line.key}
        lineKey={line.key}
        row={line.row}
        className={isNewRow(line) ? classes.newRow : undefined}
        cells={sheet.columns.flatMap((column, at) => cellAt(line, first + offset, column, at))}
      />
    ));
}

function byCell(others: readonly Other[]): Map<string, Other[]> {
  const cells = new Map<string, Other[]>();
  for (const other of others) {
    const cell = `${other.position.node}/${other.position.column}`;
    cells.set(cell, [...(cells.get(cell) ?? []), other]);
  }
  return cells;
}

function hintFor(column: Column, sheet: Sheet): string | undefined {
  if (sheet.total === 1) return FIRST_HINTS[column.id];
  return ["item", "function", "mode", "cause"].includes(column.id) ? `+ ${column.id}` : undefined;
}
