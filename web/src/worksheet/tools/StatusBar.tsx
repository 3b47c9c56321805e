import { Button, CloseButton } from "@mantine/core";
import type { ReactNode } from "react";
import { type Finding, keyOf } from "../../findings/finding";
import { LevelMark } from "../../findings/LevelMark";
import { count, counted } from "../../ui/format";
import type { Trouble } from "../editing/paste";
import { type Surroundings, viewOf } from "../model/cellView";
import type { Column } from "../model/column";
import { columnAt, isNewRow, lineAt } from "../model/cursor";
import type { Here, Session } from "../session/Session";
import { childSlot, SLOT_NAMES } from "../session/shaping";
import { detailsFor } from "./CellDetails";
import classes from "./tools.module.css";

interface Props {
  session: Session;
  around: Surroundings;
  /** Those on the active cell. */
  findings: readonly Finding[];
  onWaive: (finding: Finding) => void;
  children: ReactNode;
}

/** Says the most pressing thing about the active cell: a message, a fault, a reason, or what the keys do. */
export function StatusBar({ session, around, findings, onWaive, children }: Props) {
  const { here, state } = session;
  const view = here && viewOf(columnAt(here.sheet, here.spot), lineAt(here.sheet, here.spot), around);
  const told =
    state.message || (state.failure && `The rows are out of date. ${state.failure}`) || view?.problem;
  const reason = !view?.stale && view?.reason;
  const rows =
    state.sheet && (session.narrowed || session.readOnly ? state.sheet.total : state.sheet.total - 1);
  return (
    <div className={classes.status}>
      <p role="status" className={classes.told}>
        {told && <b>{told}</b>}
        {!told && reason && <span>{reason}</span>}
        {!told &&
          findings.map((finding) => (
            <span key={keyOf(finding)}>
              <LevelMark level={finding.level} /> {finding.message}{" "}
              {!session.readOnly && finding.field.startsWith("stated") && "Delete drops the sheet's figure. "}
              {!session.readOnly && (
                <button type="button" className={classes.link} onClick={() => onWaive(finding)}>
                  Waive
                </button>
              )}
            </span>
          ))}
      </p>
      {here && !told && !reason && <p className={classes.keys}>{hintFor(session, here)}</p>}
      {state.busy && <p className={classes.waiting}>Waiting for the server; keys are kept in order…</p>}
      {children}
      {state.cursor && rows !== undefined && (
        <p className={classes.place}>
          {state.cursor.row < rows ? `Row ${count(state.cursor.row + 1)} of ${count(rows)}` : "New row"}
        </p>
      )}
    </div>
  );
}

function hintFor({ scheme, readOnly }: Session, { sheet, spot }: Here): string {
  const column: Column = columnAt(sheet, spot);
  const name = SLOT_NAMES[column.slot];
  if (sheet.total === 1 || readOnly) return "";
  if (isNewRow(lineAt(sheet, spot))) return "Type to add a row. Cells left blank on the left are as above.";
  if (column.type === "date") return "2027-03-31 or 31 Mar 2027";
  if (column.type === "rate") return "7.2, 3e-6/h or 120 FIT";
  if (column.type === "choice") return "Type the first letters, or Alt+↓ for the list";
  const child = childSlot(column.slot);
  const details = detailsFor(scheme, column);
  return [
    `Ctrl+Enter: another ${name}`,
    details ? `Alt+Enter: ${details.toLowerCase()}` : child && `Ctrl+Shift+Enter: add ${SLOT_NAMES[child]}`,
  ]
    .filter(Boolean)
    .join("  ·  ");
}

const MOST_LISTED = 100;

/** Lists what a paste could not use, each leading to its cell. */
export function PasteReport({
  report,
  onJump,
  onClose,
}: {
  report: readonly Trouble[];
  onJump: (trouble: Trouble) => void;
  onClose: () => void;
}) {
  return (
    <div className={classes.report} role="alert">
      <b>{counted(report.length, "pasted value")} could not be used:</b>
      <ul>
        {report.slice(0, MOST_LISTED).map((trouble) => (
          <li key={`${trouble.node}/${trouble.column}`}>
            <Button size="compact-xs" variant="subtle" onClick={() => onJump(trouble)}>
              Go to cell
            </Button>{" "}
            {trouble.problem} {trouble.stored ? "It is kept as written." : "It is not saved."}
          </li>
        ))}
        {report.length > MOST_LISTED && <li>The rest are marked in their cells.</li>}
      </ul>
      <CloseButton aria-label="Close the paste report" onClick={onClose} />
    </div>
  );
}
