import { ActionIcon, Group, NativeSelect, Radio, TextInput } from "@mantine/core";
import { Plus, Trash2 } from "lucide-react";
import { type Band, classesWorstFirst, type Scheme } from "../risk/scheme";
import type { Priority } from "../risk/vocabulary";
import { Section } from "../ui/Page";
import { Table } from "../ui/Table";
import { split, without, withStart } from "./bands";
import { Limit, type PartProps, VerdictSelect, Wording } from "./inputs";

/** The scheme's name, and the tables that turn ratings into a verdict. */
export function VerdictPart({ scheme, alter }: PartProps) {
  const bases: [Scheme["verdictBy"], string, unknown][] = [
    ["action-priority", "Action Priority", scheme.actionPriority],
    ["rpn", "RPN bands", scheme.rpnBands],
    ["matrix", "Matrix zones", scheme.matrix],
  ];
  return (
    <>
      <Section title="Scheme" note="This analysis has its own copy. A change here alters no other analysis.">
        <TextInput
          label="Name"
          value={scheme.name}
          onChange={(event) => alter(scheme, { name: event.target.value })}
        />
        <Radio.Group
          label="The verdict goes by"
          value={scheme.verdictBy}
          onChange={(basis) => alter(scheme, { verdictBy: basis as Scheme["verdictBy"] })}
        >
          <Group mt={4}>
            {bases.map(
              ([basis, name, table]) =>
                table !== undefined && <Radio key={basis} value={basis} label={name} />,
            )}
          </Group>
        </Radio.Group>
      </Section>
      {scheme.matrix && <Zones scheme={scheme} alter={alter} />}
      {scheme.rpnBands && (
        <Bands
          bands={scheme.rpnBands}
          decisive={scheme.verdictBy === "rpn"}
          onChange={(rpnBands) => alter(scheme, { rpnBands })}
        />
      )}
    </>
  );
}

function Bands({
  bands,
  decisive,
  onChange,
}: {
  bands: Band[];
  decisive: boolean;
  onChange: (bands: Band[]) => void;
}) {
  const change = (index: number, values: Partial<Band>) =>
    onChange(bands.map((band, at) => (at === index ? { ...band, ...values } : band)));
  return (
    <Section
      title="RPN bands"
      note={
        decisive ? "The band gives the verdict." : "The bands stand beside the verdict, and do not decide it."
      }
    >
      <Table
        form
        columns={[
          "Band",
          { name: "From", width: "6rem" },
          { name: "To", width: "4.5rem" },
          { name: "Verdict", width: "11rem" },
          { name: "Tools", width: "5.5rem", unseen: true },
        ]}
      >
        {bands.map((band, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: all else about a band is being edited
          <tr key={index}>
            <td>
              <Wording
                label={`Name of band ${index + 1}`}
                value={band.name}
                onChange={(name) => change(index, { name })}
              />
            </td>
            <td>
              {index === bands.length - 1 ? (
                band.from
              ) : (
                <Limit
                  label={`Start of the ${band.name} band`}
                  value={band.from || undefined}
                  onChange={(from) => onChange(withStart(bands, index, from ?? 0))}
                />
              )}
            </td>
            <td>{band.to}</td>
            <td>
              <VerdictSelect
                label={`Verdict of the ${band.name} band`}
                value={band.verdict}
                onChange={(verdict) => change(index, { verdict })}
              />
            </td>
            <td style={{ verticalAlign: "middle" }}>
              <Group gap={2} wrap="nowrap">
                <ActionIcon
                  aria-label={`Split the ${band.name} band`}
                  title="Add a band, by splitting this one"
                  disabled={band.from >= band.to}
                  onClick={() => onChange(split(bands, index))}
                >
                  <Plus size="1em" />
                </ActionIcon>
                <ActionIcon
                  aria-label={`Remove the ${band.name} band`}
                  title="Remove"
                  disabled={bands.length < 2}
                  onClick={() => onChange(without(bands, index))}
                >
                  <Trash2 size="1em" />
                </ActionIcon>
              </Group>
            </td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}

function Zones({ scheme, alter }: PartProps) {
  const classes = classesWorstFirst(scheme.severity).toReversed();
  return (
    <Section title="Matrix zones" note="Occurrence level down, severity class across.">
      <Table
        form
        columns={[
          { name: "Occurrence level", unseen: true },
          ...classes.map(({ id, name }) => `${id} ${name}`),
        ]}
      >
        {classesWorstFirst(scheme.occurrence).map((level) => (
          <tr key={level.id}>
            <th scope="row" style={{ whiteSpace: "nowrap" }}>
              {level.id} {level.name}
            </th>
            {classes.map(({ id }) => {
              const zones = scheme.matrix?.[id] ?? {};
              return (
                <td key={id}>
                  <VerdictSelect
                    label={`Severity ${id} at occurrence ${level.id}`}
                    value={zones[level.id] ?? "action-required"}
                    onChange={(zone) => alter(zones, { [level.id]: zone })}
                  />
                </td>
              );
            })}
          </tr>
        ))}
      </Table>
    </Section>
  );
}

export function PriorityPart({ scheme, alter }: PartProps) {
  return (
    <Section title="Action Priority" note="H requires action, M recommends it, and L is acceptable.">
      <Table form columns={["Severity", "Occurrence", "Detection", { name: "Priority", width: "7rem" }]}>
        {scheme.actionPriority?.map((row) => {
          const block = `S ${row.severity}, O ${row.occurrence}, D ${row.detection}`;
          return (
            <tr key={block}>
              <td>{row.severity}</td>
              <td>{row.occurrence}</td>
              <td>{row.detection}</td>
              <td>
                <NativeSelect
                  aria-label={`Priority of ${block}`}
                  size="xs"
                  data={["H", "M", "L"]}
                  value={row.priority}
                  onChange={(event) => alter(row, { priority: event.target.value as Priority })}
                />
              </td>
            </tr>
          );
        })}
      </Table>
    </Section>
  );
}
