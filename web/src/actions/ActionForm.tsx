import { ActionIcon, Checkbox } from "@mantine/core";
import { Trash2 } from "lucide-react";
import { useLayoutEffect, useRef } from "react";
import { ForEditors, useReadOnly } from "../accounts/ReadOnly";
import { useMe } from "../accounts/useSession";
import type { Schemas } from "../api/client";
import type { Analysis } from "../app/useAnalysis";
import { setting } from "../edits/change";
import { useEdits } from "../edits/useEdits";
import { ChoiceField, DateField, TextField } from "../fields/inputs";
import { type Stored, stored } from "../fields/stored";
import type { Factor } from "../risk/scheme";
import { scalesOf, written } from "../risk/scheme";
import { optionsOf, statusNames } from "../risk/vocabulary";
import { today } from "../ui/format";
import classes from "./actions.module.css";
import { Due } from "./Due";
import { OwnerMenu } from "./OwnerMenu";

type Action = Schemas["PlannedAction"];

const purposes = [
  { value: "", label: "Not said" },
  { value: "prevention", label: "Prevention" },
  { value: "detection", label: "Detection" },
];

interface Props {
  analysis: Analysis;
  version: number;
  action: Partial<Action> & { id: string };
  number: number;
  /** Just added, so its owner is the next thing to type. */
  fresh: boolean;
}

export function ActionForm({ analysis, version, action, number, fresh }: Props) {
  const edits = useEdits(analysis.id);
  const readOnly = useReadOnly();
  const hasMembers = useMe() !== null;
  const field = (key: Exclude<keyof Action, "id" | "daysLate">) =>
    stored(edits, version, action.id, key, action[key]);
  const owner = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    if (fresh) {
      owner.current?.focus();
    }
  }, [fresh]);

  const status: Stored = {
    value: field("status").value ?? "open",
    set: (to) =>
      edits.submit([
        ...setting(action.id, "status", field("status").value, to),
        ...(to === "completed" && field("completed").value === null
          ? setting(action.id, "completed", null, today())
          : []),
        ...(to !== "completed" && field("completed").value === today()
          ? setting(action.id, "completed", today(), null)
          : []),
      ]),
  };
  /** An imported sheet's own figures were about the old re-rating. */
  const rerating = (factor: Factor): Stored => ({
    value: field(factor).value,
    set: (to) =>
      edits.submit([
        ...setting(action.id, factor, field(factor).value, to),
        ...setting(action.id, "statedRpn", field("statedRpn").value, null),
        ...setting(action.id, "statedPriority", field("statedPriority").value, null),
      ]),
  });
  const completed = status.value === "completed";
  const dropped = status.value === "not-implemented";
  const wanted = (key: "taken" | "evidence" | "completed" | "remarks", when: boolean) =>
    when || field(key).value !== null;

  return (
    <fieldset className={classes.action} aria-label={`Action ${number}`}>
      <div className={classes.wording}>
        <TextField size="xs" label={`Action ${number}`} field={field("text")} />
        <ChoiceField size="xs" label="Kind" options={purposes} field={field("purpose")} />
      </div>
      <div className={classes.assignment}>
        <TextField
          size="xs"
          label="Owner"
          ref={owner}
          field={field("owner")}
          rightSection={
            hasMembers && !readOnly && <OwnerMenu analysisId={analysis.id} onPick={field("owner").set} />
          }
        />
        <DateField size="xs" label="Due" field={field("due")} />
        <ChoiceField size="xs" label="Status" options={optionsOf(statusNames)} field={status} />
      </div>
      <div className={classes.inRow}>
        {scalesOf(analysis.scheme).map(({ factor, scale }) => (
          <ChoiceField
            key={factor}
            size="xs"
            label={`${completed ? "New" : "Expected"} ${factor}`}
            description={scale.ranks.find(({ rank }) => rank === field(factor).value)?.description}
            inputWrapperOrder={["label", "input", "description"]}
            options={[
              { value: "", label: "Unchanged" },
              ...scale.ranks.map(({ rank, label }) => ({
                value: rank,
                label: `${written(scale, rank)} ${label}`,
              })),
            ]}
            field={rerating(factor)}
          />
        ))}
      </div>
      {(wanted("taken", completed) || wanted("evidence", completed) || wanted("completed", completed)) && (
        <div className={classes.wording}>
          <TextField size="xs" label="What was done" className={classes.wide} field={field("taken")} />
          <TextField
            size="xs"
            label="Evidence"
            placeholder="Report or test record"
            field={field("evidence")}
          />
          <DateField size="xs" label="Completed on" field={field("completed")} />
        </div>
      )}
      {wanted("remarks", dropped) && (
        <TextField
          size="xs"
          label={dropped ? "Why it is not implemented" : "Remarks"}
          field={field("remarks")}
        />
      )}
      <div className={classes.foot}>
        <Checkbox
          size="xs"
          label="Changes the design, and so may lower severity"
          disabled={readOnly}
          checked={field("changesDesign").value === true}
          onChange={(event) => field("changesDesign").set(event.target.checked)}
        />
        {Boolean(action.daysLate) && <Due action={action} />}
        <ForEditors>
          <ActionIcon
            size="sm"
            aria-label={`Remove action ${number}`}
            title="Remove this action"
            onClick={() => edits.submit([{ op: "remove", id: action.id }], version)}
          >
            <Trash2 size="1em" />
          </ActionIcon>
        </ForEditors>
      </div>
    </fieldset>
  );
}
