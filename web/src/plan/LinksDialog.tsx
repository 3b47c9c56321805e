import { Button, Checkbox, Group, Modal, NativeSelect, Stack } from "@mantine/core";
import { useState } from "react";
import { api, type Schemas } from "../api/client";
import { useAnalysisQuery } from "../app/useAnalysis";
import { setting } from "../edits/change";
import type { EditQueue } from "../edits/EditQueue";
import { TextField } from "../fields/inputs";
import { Loaded } from "../ui/Loaded";
import { Note } from "../ui/Page";
import { linking } from "./cells";
import type { Plan, Row, Step } from "./plan";
import classes from "./plan.module.css";

interface Props {
  analysisId: string;
  plan: Plan;
  step: Step;
  row: Row;
  edits: EditQueue;
  onClose: () => void;
}

/** Chooses what a row shares with the FMEA. Each tick is saved at once. */
export function LinksDialog({ analysisId, plan, step, row, edits, onClose }: Props) {
  const [stepId, setStepId] = useState(step.id);
  const query = useAnalysisQuery(analysisId, ["control-plan", "step", stepId], ({ id }) =>
    api.GET("/api/internal/analyses/{id}/control-plan/steps/{stepId}", { params: { path: { id, stepId } } }),
  );
  const own = row.linkedCharacteristics ?? [];
  const characteristics = [...new Set([...step.characteristics, ...own])].flatMap(
    (id) => plan.characteristics.get(id) ?? [],
  );
  const tick = (
    field: "linkedControls" | "linkedCharacteristics",
    id: string,
    label: string,
    description?: string,
  ) => (
    <Checkbox
      key={id}
      {...{ label, description }}
      checked={row[field]?.includes(id) ?? false}
      onChange={({ target }) => edits.submit([linking(row.id, field, id, target.checked)])}
    />
  );

  const cause = ({ mode, cause }: Schemas["CauseChoice"], version: number) => {
    const linked = new Set(cause.linkedCharacteristics);
    for (const change of edits.changesAfter(version)) {
      if (change.op === "link" && change.id === cause.id) linked.add(change.target);
      if (change.op === "unlink" && change.id === cause.id) linked.delete(change.target);
    }
    const shared = own.filter((id) => linked.has(id));
    const toggle = (on: boolean) =>
      edits.submit(
        (on ? own.slice(0, 1) : shared).map((id) => linking(cause.id, "linkedCharacteristics", id, on)),
      );
    return (
      <fieldset key={cause.id} className={classes.cause}>
        <legend>
          {[mode, cause.text].filter(Boolean).join(": ")} {cause.specialClass && <b>{cause.specialClass}</b>}
        </legend>
        {cause.controls?.map(
          ({ id, text, purpose }) =>
            text &&
            tick("linkedControls", id, `Carries out ${purpose ? `the ${purpose}` : "the"} control “${text}”`),
        )}
        <Checkbox
          label="Its characteristic shares the class of this cause"
          disabled={own.length === 0}
          checked={shared.length > 0}
          onChange={({ target }) => toggle(target.checked)}
        />
      </fieldset>
    );
  };

  return (
    <Modal
      opened
      onClose={onClose}
      returnFocus={false}
      title="What this row shares with the FMEA"
      size="64rem"
    >
      <div className={classes.links}>
        <fieldset>
          <legend>Characteristics of this step</legend>
          {characteristics.map(({ id, text, aspect }) =>
            tick(
              "linkedCharacteristics",
              id,
              text ?? "(no name)",
              aspect === "process" ? "Process" : "Product",
            ),
          )}
          <Note>To make a new one, type its name into the row.</Note>
          <TextField
            mt="sm"
            label="A control method that the FMEA does not name"
            field={{
              value: row.text ?? null,
              set: (to, from) => void edits.submit(setting(row.id, "text", from, to)),
            }}
          />
        </fieldset>
        <Loaded query={query}>
          {({ steps, causes, version }) => (
            <Stack gap="sm">
              <NativeSelect
                label="Causes and controls of the step"
                data={steps.map(({ id, name }) => ({ value: id, label: name || "Unnamed step" }))}
                value={stepId}
                onChange={({ target }) => setStepId(target.value)}
              />
              {causes.map((each) => cause(each, version))}
              {causes.length === 0 && <Note>The FMEA has no cause at this step.</Note>}
            </Stack>
          )}
        </Loaded>
      </div>
      <Group justify="end" mt="md">
        <Button onClick={onClose}>Done</Button>
      </Group>
    </Modal>
  );
}
