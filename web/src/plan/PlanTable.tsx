import { ActionIcon, Button, Menu, VisuallyHidden } from "@mantine/core";
import { EllipsisVertical } from "lucide-react";
import { useLayoutEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { ForEditors } from "../accounts/ReadOnly";
import type { Change } from "../edits/change";
import type { EditQueue } from "../edits/EditQueue";
import { type Column, columnOf, type Entry, entriesOf, field } from "./cells";
import type { Command } from "./keys";
import { LinksDialog } from "./LinksDialog";
import { enter, PlanCell } from "./PlanCell";
import type { Finding, Plan, Row, Step } from "./plan";
import classes from "./plan.module.css";
import { move, newRow, removal } from "./rows";

/** A cell to put the keyboard in, as soon as its row is there. */
export interface Spot {
  row: string;
  column: string;
}

interface Props {
  analysisId: string;
  plan: Plan;
  /** The plan with all that has been entered so far, even within this keystroke. */
  latest: () => Plan;
  columns: Column[];
  findings: Finding[];
  edits: EditQueue;
  wanted?: Spot;
  onWant: (spot?: Spot) => void;
  onHint: (hint?: string) => void;
}

const rowCommands: [Command, string][] = [
  ["links", "Links to the FMEA…"],
  ["add", "New row below"],
  ["raise", "Move up"],
  ["lower", "Move down"],
  ["remove", "Remove the row"],
];

export function PlanTable({
  analysisId,
  plan,
  latest,
  columns,
  findings,
  edits,
  wanted,
  onWant,
  onHint,
}: Props) {
  const frame = useRef<HTMLElement>(null);
  const [linking, setLinking] = useState<Spot>();
  const open = findings.filter(({ waiver }) => !waiver);
  const total = columns.reduce((sum, { width }) => sum + width, 0);
  const submit = (changes: Change[]) => void edits.submit(changes);

  useLayoutEffect(() => {
    const selector = wanted && `[data-row="${wanted.row}"] [data-column="${CSS.escape(wanted.column)}"]`;
    const box = selector ? frame.current?.querySelector<HTMLTextAreaElement>(selector) : null;
    if (box) {
      enter(box);
      onWant();
    }
  });

  // The next key must find the focus where this one has sent it.
  const shape = (changes: Change[], spot?: Spot) =>
    flushSync(() => {
      submit(changes);
      onWant(spot);
    });
  const perform = (command: Command, stepId: string, rowId: string | undefined, column: string) => {
    const { steps } = latest();
    const step = steps.find(({ id }) => id === stepId);
    const row = step?.rows.find(({ id }) => id === rowId);
    if (command === "undo" || command === "redo") {
      edits[command]();
    } else if (step && command === "add") {
      const { id, changes } = newRow(step, row ?? step.rows.at(-1));
      shape(changes, { row: id, column: "product" });
    } else if (step && row && command === "remove") {
      const all = steps.flatMap(({ rows }) => rows);
      const next = all[all.indexOf(row) + 1] ?? all[all.indexOf(row) - 1];
      shape(removal(step, row), next && { row: next.id, column });
    } else if (step && row && (command === "raise" || command === "lower")) {
      shape(move(step, row, command === "raise" ? -1 : 1), { row: row.id, column });
    } else if (row && command === "links") {
      setLinking({ row: row.id, column });
    }
  };

  const box = (
    entry: Entry,
    label: string,
    column: string,
    step: Step,
    row?: Row,
    remark?: string,
    key = 0,
  ) => (
    <PlanCell
      key={key}
      {...{ entry, label, column, remark, onHint }}
      onChange={submit}
      onCommand={(command) => perform(command, step.id, row?.id, column)}
      onLeave={() => frame.current?.focus()}
    />
  );

  const standing = ({ rows }: Step) => {
    if (rows.length === 0) return "Not in the plan";
    return open.some((each) => !columnOf(each) && each.node === rows[0]?.id) && "Not analysed in the FMEA";
  };

  const cell = (step: Step, row: Row, { key, name }: Column) => {
    const found = open.filter((each) => each.node === row.id && columnOf(each) === key);
    const remark = found.map(({ message }) => message).join(" ");
    return (
      // biome-ignore lint/a11y/useKeyWithClickEvents: the box within has the keyboard; this only widens its target
      <td
        key={key}
        data-level={found[0]?.level}
        title={remark || undefined}
        onClick={({ target, currentTarget }) =>
          target === currentTarget && enter(currentTarget.querySelector("textarea"))
        }
      >
        {entriesOf(plan, step, row, key).map((entry, at) => box(entry, name, key, step, row, remark, at))}
      </td>
    );
  };

  const linked = plan.steps
    .flatMap((step) => step.rows.map((row) => ({ step, row })))
    .find(({ row }) => row.id === linking?.row);
  return (
    <section ref={frame} className={classes.frame} aria-label="Control plan" tabIndex={-1}>
      <table className={classes.table} style={{ minWidth: `${total * 0.62}rem` }}>
        <thead>
          <tr>
            {columns.map(({ key, name, heading, width }) => (
              <th key={key} scope="col" title={heading && name} style={{ width: `${(98 * width) / total}%` }}>
                {heading ?? name}
              </th>
            ))}
            <th scope="col" className={classes.menu}>
              <VisuallyHidden>Row menu</VisuallyHidden>
            </th>
          </tr>
        </thead>
        {plan.steps.map((step) => (
          <tbody key={step.id}>
            <tr className={classes.step}>
              <td colSpan={columns.length + 1}>
                <div>
                  {box(
                    { ...field(step.id, "number", step.number), shared: STEP_HINT, standIn: "No." },
                    "Step number",
                    "step-number",
                    step,
                  )}
                  {box(
                    { ...field(step.id, "text", step.text), shared: STEP_HINT, standIn: "Unnamed step" },
                    "Process step",
                    "step",
                    step,
                  )}
                  <span>{standing(step)}</span>
                  <ForEditors>
                    <Button
                      size="compact-xs"
                      variant="subtle"
                      aria-label={`Add a row to ${step.text || step.number || "this step"}`}
                      onClick={() => perform("add", step.id, undefined, "")}
                    >
                      Add a row
                    </Button>
                  </ForEditors>
                </div>
              </td>
            </tr>
            {step.rows.map((row) => (
              <tr key={row.id} data-row={row.id}>
                {columns.map((column) => cell(step, row, column))}
                <td className={classes.menu}>
                  <ForEditors>
                    <Menu position="bottom-end" returnFocus={false}>
                      <Menu.Target>
                        <ActionIcon size="sm" variant="subtle" aria-label="Row menu" tabIndex={-1}>
                          <EllipsisVertical size={14} />
                        </ActionIcon>
                      </Menu.Target>
                      <Menu.Dropdown>
                        {rowCommands.map(([command, name]) => (
                          <Menu.Item key={command} onClick={() => perform(command, step.id, row.id, "text")}>
                            {name}
                          </Menu.Item>
                        ))}
                      </Menu.Dropdown>
                    </Menu>
                  </ForEditors>
                </td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      {linked && (
        <LinksDialog
          {...{ analysisId, plan, edits, ...linked }}
          onClose={() => {
            setLinking(undefined);
            onWant(linking);
          }}
        />
      )}
    </section>
  );
}

const STEP_HINT = "This is the FMEA's own step; a change shows there too.";
