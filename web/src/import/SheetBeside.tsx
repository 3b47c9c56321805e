import { useVirtualizer } from "@tanstack/react-virtual";
import { useEffect, useRef } from "react";
import type { Schemas } from "../api/client";
import classes from "./import.module.css";
import type { Spot } from "./Notices";
import { ReadAs, ReadAsHeading } from "./ReadAs";
import { type ImportChoices, type Meaning, type Preview, useMeanings, useRows } from "./useImport";

const ROW_REM = 2.6;

/** Columns that hold a figure or nothing need little room. */
const NARROW = /^(new-)?(severity|occurrence|detection|rpn|priority)$|^(item-number|alpha|beta|derived)$/;
const remOf = ({ meaning }: Schemas["PreviewColumn"]) =>
  meaning === null ? 2.5 : NARROW.test(meaning) ? 7 : 10;

interface Props {
  importId: string;
  preview: Preview;
  choices: ImportChoices;
  /** Corrections that the preview may not show yet. */
  pending: ImportChoices["columns"];
  spot?: Spot;
  onMeaning: (column: number, meaning: Meaning) => void;
}

/** The user's own grid, and level with each row what was made of it. Only the rows in view are fetched. */
export function SheetBeside({ importId, preview, choices, pending, spot, onMeaning }: Props) {
  const { columns, rowCount, notices } = preview;
  const scroller = useRef<HTMLElement>(null);
  const meanings = useMeanings().data ?? [];
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const windowed = useVirtualizer({
    count: rowCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => Math.round(ROW_REM * rem),
    overscan: 6,
  });
  const items = windowed.getVirtualItems();
  const rowAt = useRows(importId, choices, items[0]?.index ?? 0, items.at(-1)?.index ?? 0);

  const start = useRef(preview.headerIndex);
  useEffect(() => windowed.scrollToIndex(start.current, { align: "start" }), [windowed]);
  useEffect(() => {
    if (spot?.column != null) {
      scroller.current
        ?.querySelector(`[data-column="${spot.column}"]`)
        ?.scrollIntoView({ inline: "center", block: "nearest" });
    }
    if (spot?.row != null) {
      windowed.scrollToIndex(Math.max(0, spot.row - 3), { align: "start" });
    }
  }, [spot, windowed]);

  const marks = (row: number | null, column: number | null, span = 1) => {
    const isHere = (place: Spot) =>
      place.row === row &&
      (place.column === null || column === null
        ? place.column === column
        : place.column >= column && place.column < column + span);
    return {
      "data-noticed": notices.some(isHere) || undefined,
      "aria-current": (spot && isHere(spot)) || undefined,
    };
  };
  const gap = (height: number) => height > 0 && <tr aria-hidden style={{ height }} />;

  return (
    <section
      ref={scroller}
      className={classes.sheet}
      aria-label="Your sheet, and how it is read"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard
      tabIndex={0}
    >
      <table aria-rowcount={rowCount + 1}>
        <thead>
          <tr aria-rowindex={1}>
            <th className={classes.rowNumber}>Row</th>
            {columns.map((column) => {
              const { index, letters, heading } = column;
              const meaning = pending.find((each) => each.index === index)?.meaning ?? column.meaning;
              return (
                <th
                  key={index}
                  data-column={index}
                  style={{ width: `${remOf(column)}rem` }}
                  {...marks(null, index)}
                >
                  <div className={classes.heading} title={heading}>
                    <b>{letters}</b> {heading}
                  </div>
                  {meaning && (
                    <select
                      aria-label={`Column ${letters} holds`}
                      data-own={meaning === "extra"}
                      value={meaning}
                      onChange={(event) => onMeaning(index, event.target.value as Meaning)}
                    >
                      {meanings.map((each) => (
                        <option key={each.meaning} value={each.meaning}>
                          {each.label}
                        </option>
                      ))}
                    </select>
                  )}
                </th>
              );
            })}
            <td />
            <th className={classes.result}>
              <ReadAsHeading preview={preview} />
            </th>
          </tr>
        </thead>
        <tbody>
          {gap(items[0]?.start ?? 0)}
          {items.map(({ index, size }) => {
            const row = rowAt(index);
            return (
              <tr key={index} aria-rowindex={index + 2} data-role={row?.role} style={{ height: size }}>
                <th scope="row" className={classes.rowNumber} {...marks(index, null)}>
                  {row?.number}
                </th>
                {row ? (
                  row.cells.map(({ column, span, text, repeated }) => (
                    <td
                      key={column}
                      colSpan={span}
                      title={text}
                      data-repeated={repeated}
                      {...marks(index, column, span)}
                    >
                      <div className={classes.text}>{text}</div>
                    </td>
                  ))
                ) : (
                  <td colSpan={columns.length} />
                )}
                <td />
                <td className={classes.result}>{row && <ReadAs row={row} preview={preview} />}</td>
              </tr>
            );
          })}
          {gap(windowed.getTotalSize() - (items.at(-1)?.end ?? 0))}
        </tbody>
      </table>
    </section>
  );
}
