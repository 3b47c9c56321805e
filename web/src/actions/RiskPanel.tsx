import { Stack } from "@mantine/core";
import { useState } from "react";
import { Link } from "wouter";
import { ApiError, api, type Schemas } from "../api/client";
import { rowsPath } from "../app/links";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { type Change, newId } from "../edits/change";
import { useEdits } from "../edits/useEdits";
import { NewEntry, TextField } from "../fields/inputs";
import { stored } from "../fields/stored";
import { VerdictBadge } from "../risk/badges";
import { FigureCells, figureColumns } from "../risk/figures";
import type { Scheme } from "../risk/scheme";
import { keywordsOf, stageMeanings, stageNames } from "../risk/vocabulary";
import { Callout } from "../ui/Callout";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Note, Section } from "../ui/Page";
import { Table } from "../ui/Table";
import { ActionForm } from "./ActionForm";
import classes from "./actions.module.css";

export function RiskPanel({ analysis, riskId }: { analysis: Analysis; riskId: string }) {
  const query = useAnalysisQuery(analysis.id, ["risk", riskId], (path) =>
    api.GET("/api/internal/analyses/{id}/actions/{riskId}", { params: { path: { ...path, riskId } } }),
  );
  if (query.error instanceof ApiError && query.error.status === 404) {
    return <Empty title={query.error.message} />;
  }
  return <Loaded query={query}>{(fetched) => <Answer analysis={analysis} {...fetched} />}</Loaded>;
}

function Answer({ analysis, version, planned }: { analysis: Analysis } & Schemas["VersionedRisk"]) {
  const edits = useEdits(analysis.id);
  const [added, setAdded] = useState<string>();
  const { risk } = planned;
  // A new action is shown before it is saved, so that no key typed next goes astray.
  const unfetched = edits
    .changesAfter(version)
    .flatMap((change) =>
      change.op === "add" && change.kind === "action" && change.place.parent === risk.id
        ? [change.node as Schemas["Action"]]
        : [],
    );
  const actions = [
    ...planned.actions,
    ...unfetched.filter(({ id }) => planned.actions.every((action) => action.id !== id)),
  ];
  const hasCause = planned.modeId !== risk.id;

  /** Actions and justifications belong to a cause, so a mode with none gets a blank one. */
  const newCause = (fields: Omit<Schemas["Cause"], "id">): Change => ({
    op: "add",
    kind: "cause",
    place: { parent: risk.id, after: null },
    node: { id: newId(), ...fields },
  });
  const add = (text: string) => {
    const node = { id: newId(), text };
    const place = { parent: risk.id, after: actions.at(-1)?.id ?? null };
    edits.submit([hasCause ? { op: "add", kind: "action", place, node } : newCause({ actions: [node] })]);
    setAdded(node.id);
  };
  const justification = hasCause
    ? stored(edits, version, risk.id, "justification", planned.justification)
    : {
        value: null,
        set: (text: unknown) => text && edits.submit([newCause({ justification: String(text) })]),
      };

  const facts = {
    Item: risk.item,
    Cause: risk.cause,
    Effects: planned.effects.join("; "),
    Controls: planned.controls.join("; "),
  };
  return (
    <Stack p="md" gap="sm">
      <Section
        title={risk.mode || "Unnamed failure mode"}
        tools={<Link href={rowsPath(analysis.id, { risk: risk.id })}>Show in the worksheet</Link>}
      >
        <dl className={classes.facts}>
          {Object.entries(facts).map(
            ([name, text]) =>
              text && (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{text}</dd>
                </div>
              ),
          )}
        </dl>
      </Section>
      <Stages scheme={analysis.scheme} risk={risk} />
      {planned.severityHeld && (
        <Callout>
          A lower severity counts only where the action changes the design. Until that is ticked, severity
          stays as it was.
        </Callout>
      )}
      {actions.map((action, index) => (
        <ActionForm
          key={action.id}
          analysis={analysis}
          version={version}
          action={action}
          number={index + 1}
          fresh={action.id === added}
        />
      ))}
      <NewEntry
        label={actions.length > 0 ? "Another action" : "New action"}
        placeholder="What is to be done, then Enter"
        onAdd={add}
      />
      <TextField
        label={
          actions.length > 0 ? "Justification for no further action" : "Or a justification for taking none"
        }
        placeholder="Why the present controls are enough"
        field={justification}
      />
    </Stack>
  );
}

function Stages({ scheme, risk }: { scheme: Scheme; risk: Schemas["RiskLine"] }) {
  return (
    <div className={classes.stages}>
      <Table
        columns={[
          { name: "Stage", unseen: true },
          ...figureColumns(scheme),
          { name: "Verdict", width: "9rem" },
        ]}
      >
        {keywordsOf(stageNames).map((stage) => (
          <tr key={stage}>
            <th scope="row">
              <b>{stageNames[stage]}</b> <small>{stageMeanings[stage]}</small>
            </th>
            <FigureCells scheme={scheme} of={risk[stage]} />
            <td>
              <VerdictBadge short verdict={risk[stage].verdict} reason={risk[stage].reason} />
            </td>
          </tr>
        ))}
      </Table>
      <Note>Current – {risk.current.reason}</Note>
    </div>
  );
}
