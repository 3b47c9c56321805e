import { ActionIcon } from "@mantine/core";
import { Trash2 } from "lucide-react";
import { ForEditors } from "../accounts/ReadOnly";
import type { Analysis } from "../app/useAnalysis";
import { newId, ROOT } from "../edits/change";
import { useEdits } from "../edits/useEdits";
import { ChoiceField, NewEntry, TextField } from "../fields/inputs";
import { stored } from "../fields/stored";
import { classesWorstFirst } from "../risk/scheme";
import { Section } from "../ui/Page";
import { Table } from "../ui/Table";

export function LossStatements({ analysis }: { analysis: Analysis }) {
  const edits = useEdits(analysis.id);
  const { lossStatements, version } = analysis;
  const severities = [
    { value: "", label: "Choose…" },
    ...classesWorstFirst(analysis.scheme.severity).map(({ id, name }) => ({
      value: id,
      label: `${id} ${name}`,
    })),
  ];
  const add = (text: string) => {
    const place = { parent: ROOT, after: lossStatements.at(-1)?.id ?? null };
    edits.submit([{ op: "add", kind: "loss-statement", place, node: { id: newId(), text } }]);
  };
  return (
    <Section
      title="Loss statements"
      note="Where no description of severity fits, name the loss of a system input or output and give it a class. Effects can then be rated by it."
    >
      {lossStatements.length > 0 && (
        <Table
          form
          columns={[
            "Loss",
            { name: "Severity", width: "11rem" },
            { name: "Remove", unseen: true, width: "2.5rem" },
          ]}
        >
          {lossStatements.map(({ id, text, severityClass }, index) => (
            <tr key={id}>
              <td>
                <TextField
                  size="xs"
                  aria-label={`Loss statement ${index + 1}`}
                  field={stored(edits, version, id, "text", text)}
                />
              </td>
              <td>
                <ChoiceField
                  size="xs"
                  aria-label={`Severity of loss statement ${index + 1}`}
                  options={severities}
                  field={stored(edits, version, id, "severityClass", severityClass)}
                />
              </td>
              <td>
                <ForEditors>
                  <ActionIcon
                    size="sm"
                    aria-label={`Remove loss statement ${index + 1}`}
                    title="Remove. Effects that are rated by it lose that rating."
                    onClick={() => edits.submit([{ op: "remove", id }], version)}
                  >
                    <Trash2 size="1em" />
                  </ActionIcon>
                </ForEditors>
              </td>
            </tr>
          ))}
        </Table>
      )}
      <NewEntry aria-label="New loss statement" placeholder="Add a loss statement, then Enter" onAdd={add} />
    </Section>
  );
}
