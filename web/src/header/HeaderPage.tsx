import { ActionIcon } from "@mantine/core";
import { Trash2 } from "lucide-react";
import { useState } from "react";
import type { Analysis } from "../app/useAnalysis";
import { ROOT } from "../edits/change";
import { useEdits } from "../edits/useEdits";
import { DateField, NewEntry, TextField } from "../fields/inputs";
import { stored } from "../fields/stored";
import { Columns, Page, Section } from "../ui/Page";
import classes from "./header.module.css";
import { ImportNotices } from "./ImportNotices";
import { LossStatements } from "./LossStatements";

const fieldNames = {
  title: "Title",
  number: "FMEA number",
  programme: "Programme",
  company: "Company",
  site: "Site",
  customer: "Customer",
  responsible: "Responsible",
  team: "Team",
  started: "Started",
  revised: "Revised",
  confidentiality: "Confidentiality",
} as const;

export function HeaderPage({ analysis }: { analysis: Analysis }) {
  const edits = useEdits(analysis.id);
  const { header, version } = analysis;
  const field = (key: keyof typeof fieldNames | "groundRules") =>
    stored(edits, version, ROOT, key, header[key]);
  return (
    <Page narrow>
      <Columns>
        <Section title="Header" note="Who and what the analysis is for.">
          <div className={classes.fields}>
            {(Object.keys(fieldNames) as (keyof typeof fieldNames)[]).map((key) => (
              <div key={key} data-wide={key === "title" || key === "team"}>
                {key === "started" || key === "revised" ? (
                  <DateField label={fieldNames[key]} field={field(key)} />
                ) : (
                  <TextField label={fieldNames[key]} field={field(key)} />
                )}
              </div>
            ))}
            <OwnFields analysis={analysis} />
          </div>
        </Section>
        <div className={classes.rules}>
          <Section title="Ground rules" note="Scope, assumptions, and what counts as a failure.">
            <TextField prose aria-label="Ground rules" minRows={5} mt={4} field={field("groundRules")} />
          </Section>
          <LossStatements analysis={analysis} />
          <ImportNotices analysisId={analysis.id} />
        </div>
      </Columns>
    </Page>
  );
}

/** A field with no value is not stored, so one that was just named lives here until it gets one. */
function OwnFields({ analysis }: { analysis: Analysis }) {
  const edits = useEdits(analysis.id);
  const [named, setNamed] = useState<string[]>([]);
  const values = new Map(Object.entries(analysis.header.extra ?? {}));
  const names = [...new Set([...[...values.keys()].filter((name) => !named.includes(name)), ...named])];
  return (
    <>
      {names.map((name) => {
        const field = stored(edits, analysis.version, ROOT, `extra.${name}`, values.get(name));
        const remove = () => {
          setNamed(named.filter((other) => other !== name));
          field.set(null);
        };
        return (
          <TextField
            key={name}
            label={name}
            field={field}
            autoFocus={name === named.at(-1)}
            rightSection={
              <ActionIcon size="sm" aria-label={`Remove ${name}`} title="Remove this field" onClick={remove}>
                <Trash2 size="1em" />
              </ActionIcon>
            }
          />
        );
      })}
      <NewEntry
        label="Add a field of your own"
        placeholder="Its name, then Enter"
        onAdd={(name) => setNamed((before) => [...before, name.replace(/\s+/g, " ")])}
      />
    </>
  );
}
