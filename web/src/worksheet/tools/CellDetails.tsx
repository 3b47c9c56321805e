import { useEffect, useState } from "react";
import { detailsOf } from "../../rating/RatingAid";
import { SeverityDialog } from "../../rating/SeverityDialog";
import { guideFor, ratingText } from "../../rating/scales";
import type { Scheme } from "../../risk/scheme";
import { Pen } from "../editing/Pen";
import type { Column } from "../model/column";
import { columnAt, isNewRow, lineAt } from "../model/cursor";
import { type Change, childrenOf, listOf, type Node, textOf } from "../model/tree";
import type { Here, Session } from "../session/Session";
import { Checklist } from "./Checklist";

/** What Alt+Enter does on a cell of this column, if anything. */
export function detailsFor(scheme: Scheme, column: Column): string | undefined {
  if (column.type === "tags") return `Choose ${column.heading.toLowerCase()}`;
  return column.id === "cause" ? "Effects that it leads to" : detailsOf(scheme, column);
}

/** @returns whether there is a dialog to open; a detection rating only turns to its next table */
export function prepareDetails(session: Session, { sheet, spot }: Here): boolean {
  const { scheme } = session;
  const [column, line] = [columnAt(sheet, spot), lineAt(sheet, spot)];
  if (!detailsFor(scheme, column) || isNewRow(line)) return false;
  const pen = new Pen(line);
  const node = pen.ensure(column.slot);
  const tables = column.slot === "detection" ? scheme.detectionTables : undefined;
  const now = tables?.findIndex(({ id }) => id === guideFor(scheme, column, node)?.id) ?? 0;
  if (tables) pen.set(node, "detectionTable", tables[(now + 1) % tables.length]?.id);
  session.submit(pen.changes);
  return tables === undefined;
}

interface Props {
  analysisId: string;
  session: Session;
  here: Here;
  losses: readonly Node[];
  onClose: () => void;
}

export function CellDetails({ analysisId, session, here: { sheet, spot }, losses, onClose }: Props) {
  const { scheme } = session;
  const [column, { spans }] = [columnAt(sheet, spot), lineAt(sheet, spot)];
  const [node, mode] = [spans[column.slot].node, spans.mode.node];
  // If someone removes the node, the cursor goes to another, which this dialog is not about.
  const [openedOn] = useState(node?.id);
  const gone = node?.id !== openedOn;
  useEffect(() => void (gone && onClose()), [gone, onClose]);
  if (!node || !mode || gone) return null;
  const { effects } = sheet.window.figures;
  const submit = (change: Change) => session.submit([change]);
  if (column.type === "tags") {
    const field = column.field as string;
    const ticked = listOf(node, field);
    const tick = (value: string, on: boolean) => {
      const to = on ? [...ticked, value] : ticked.filter((each) => each !== value);
      submit({ op: "set", id: node.id, field, from: node[field] ?? null, to: to.length > 0 ? to : null });
    };
    const options = column.options.map(({ value, label }) => ({ value: String(value), label }));
    return (
      <Checklist title={column.heading} options={options} ticked={ticked} onTick={tick} onClose={onClose} />
    );
  }
  if (column.slot === "cause") {
    const options = childrenOf(mode, "effect").map((effect) => ({
      value: effect.id,
      label: `${textOf(effect) || "…"} (severity ${ratingText(scheme.severity, effects[effect.id]?.severity) || "not rated"})`,
    }));
    return (
      <Checklist
        title={`Effects that "${textOf(node) || "this cause"}" leads to`}
        help={
          options.length > 0
            ? "With none ticked it leads to all, and is rated against the worst."
            : "This failure mode has no effect yet."
        }
        options={options}
        ticked={listOf(node, "leadsTo")}
        onTick={(target, on) => submit({ op: on ? "link" : "unlink", id: node.id, field: "leadsTo", target })}
        onClose={onClose}
      />
    );
  }
  const figures = sheet.staleModes.has(mode.id) ? undefined : effects[node.id];
  return (
    <SeverityDialog {...{ analysisId, scheme, figures, losses, onClose }} effect={node} onChange={submit} />
  );
}
