import { memo, type PointerEvent } from "react";
import type { Column } from "../model/column";
import classes from "./grid.module.css";
import { type Measure, remInPixels } from "./measures";

interface Props {
  columns: readonly Column[];
  measures: readonly Measure[];
  /** In rem; undefined gives the column its own width again. */
  onResize: (column: string, width: number | undefined) => void;
}

export const NARROWEST_COLUMN = 2;

export function alignmentOf({ type }: Column): string | undefined {
  return ["text", "tags", "choice", "date", "verdict", "current", "forecast", "cr"].includes(type)
    ? undefined
    : classes.figure;
}

export const Headings = memo(function Headings({ columns, measures, onResize }: Props) {
  const drag = (event: PointerEvent<HTMLElement>, id: string) => {
    const grip = event.currentTarget;
    if (!grip.hasPointerCapture(event.pointerId)) return;
    const { left } = (grip.parentElement as HTMLElement).getBoundingClientRect();
    onResize(id, Math.max(NARROWEST_COLUMN, (event.clientX - left) / remInPixels()));
  };
  return (
    <>
      <colgroup>
        {columns.map(({ id }, index) => (
          <col key={id} style={{ width: measures[index]?.width }} />
        ))}
      </colgroup>
      <thead>
        <tr>
          {columns.map((column, index) => {
            const left = measures[index]?.left;
            return (
              <th
                key={column.id}
                scope="col"
                title={column.name}
                data-column={column.id}
                className={[alignmentOf(column), left !== undefined && classes.frozen]
                  .filter(Boolean)
                  .join(" ")}
                style={{ left }}
              >
                {column.heading}
                {column.unitLine && <small> {column.unitLine}</small>}
                <span
                  aria-hidden
                  className={classes.grip}
                  onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
                  onPointerMove={(event) => drag(event, column.id)}
                  onDoubleClick={() => onResize(column.id, undefined)}
                />
              </th>
            );
          })}
        </tr>
      </thead>
    </>
  );
});
