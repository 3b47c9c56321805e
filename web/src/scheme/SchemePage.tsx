import { Button } from "@mantine/core";
import { type ReactNode, useMemo } from "react";
import { ForEditors, useReadOnly } from "../accounts/ReadOnly";
import { answer, api } from "../api/client";
import type { Analysis } from "../app/useAnalysis";
import { factorNames, type Scheme, scalesOf } from "../risk/scheme";
import { Choices } from "../ui/Choices";
import { complain } from "../ui/complain";
import { download } from "../ui/download";
import { Page, Pane, Panes, Toolbar } from "../ui/Page";
import { useQueryParameters } from "../ui/useQueryParameters";
import { AppetitePart } from "./AppetitePart";
import { altered, editable, useDraft } from "./draft";
import type { PartProps } from "./inputs";
import { ScalePart } from "./ScalePart";
import { SchemePicker } from "./SchemePicker";
import classes from "./scheme.module.css";
import { TermsPart } from "./TermsPart";
import { Trial } from "./Trial";
import { PriorityPart, VerdictPart } from "./VerdictPart";

export function SchemePage({ analysis }: { analysis: Analysis }) {
  const [parameters, setParameters] = useQueryParameters();
  const readOnly = useReadOnly();
  const [kept, setDraft] = useDraft(analysis.id);
  const draft = readOnly ? null : kept;
  const scheme = useMemo(() => draft?.scheme ?? editable(analysis.scheme), [draft, analysis.scheme]);
  const propose = (proposed: Scheme) => setDraft({ base: draft?.base ?? analysis.scheme, scheme: proposed });
  const parts = partsOf({ scheme, alter: (part, values) => propose(altered(scheme, part, values)) });
  const shown = parts.find(({ value }) => value === parameters.get("part")) ?? parts[0];
  return (
    <>
      <Toolbar>
        <ForEditors>
          <SchemePicker label="Start from another scheme" onPick={(picked) => propose(editable(picked))} />
        </ForEditors>
        <Button
          variant="default"
          onClick={() => saveAsFile(scheme).catch(complain("The scheme cannot be saved"))}
        >
          Save as a scheme file
        </Button>
      </Toolbar>
      <Panes columns="9.5rem minmax(0, 1fr) minmax(18.5rem, 22%)">
        <div>
          <Choices
            stacked
            label="Part of the scheme"
            choices={parts}
            value={shown?.value ?? ""}
            onChange={(part) => setParameters({ part })}
          />
        </div>
        <Pane key={shown?.value} label="Scheme editor">
          <fieldset disabled={readOnly} className={classes.editor}>
            <Page narrow>{shown?.content}</Page>
          </fieldset>
        </Pane>
        <Pane shaded label="What would change">
          <Trial analysis={analysis} draft={draft} onDone={() => setDraft(null)} />
        </Pane>
      </Panes>
    </>
  );
}

function partsOf(props: PartProps): { value: string; label: string; content: ReactNode }[] {
  const { scheme } = props;
  return [
    { value: "verdicts", label: "Verdicts", content: <VerdictPart {...props} /> },
    ...scalesOf(scheme).map(({ factor, scale }) => ({
      value: factor,
      label: factorNames[factor],
      content: <ScalePart factor={factor} scale={scale} {...props} />,
    })),
    scheme.actionPriority && {
      value: "priority",
      label: "Action Priority",
      content: <PriorityPart {...props} />,
    },
    { value: "appetite", label: "Appetite", content: <AppetitePart {...props} /> },
    (scheme.terms ?? scheme.families ?? scheme.drivers) && {
      value: "terms",
      label: "Terms and tags",
      content: <TermsPart {...props} />,
    },
  ].filter((part) => part !== undefined);
}

async function saveAsFile(scheme: Scheme) {
  const file = await answer(api.POST("/api/internal/schemes/to-file", { body: scheme, parseAs: "blob" }));
  const address = URL.createObjectURL(file);
  download(address, `${scheme.name}.scheme.json`);
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
