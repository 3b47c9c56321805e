import { NativeSelect } from "@mantine/core";
import {
  type Factor,
  factorNames,
  type Guide,
  ranksWorstFirst,
  type Scale,
  spanText,
  written,
} from "../risk/scheme";
import { Section } from "../ui/Page";
import { Table } from "../ui/Table";
import { type PartProps, Wording } from "./inputs";

/** The wording of one factor: its ranks, and whatever else the scheme has to describe them. */
export function ScalePart({ factor, scale, scheme, alter }: PartProps & { factor: Factor; scale: Scale }) {
  const guides = {
    severity: [...(scheme.severityCriteria ?? []), ...(scheme.satisfaction ? [scheme.satisfaction] : [])],
    occurrence: [],
    detection: scheme.detectionTables ?? [],
  }[factor];
  return (
    <>
      <Section title={factorNames[factor]} note="The team sees this wording when it picks a rank.">
        <Table
          form
          columns={[{ name: "Rank", width: "3.5rem" }, { name: "Label", width: "26%" }, "Description"]}
        >
          {ranksWorstFirst(scale).map((rank) => (
            <tr key={rank.rank}>
              <th scope="row">{written(scale, rank.rank)}</th>
              {(["label", "description"] as const).map((field) => (
                <td key={field}>
                  <Wording
                    label={`${factorNames[factor]} ${written(scale, rank.rank)} ${field}`}
                    value={rank[field]}
                    onChange={(text) => alter(rank, { [field]: text })}
                  />
                </td>
              ))}
            </tr>
          ))}
        </Table>
      </Section>
      {guides.map((guide) => (
        <GuideWording key={guide.id} guide={guide} alter={alter} />
      ))}
      {factor === "occurrence" && <Anchors scheme={scheme} alter={alter} />}
    </>
  );
}

function GuideWording({ guide, alter }: { guide: Guide; alter: PartProps["alter"] }) {
  return (
    <Section title={guide.name}>
      <Table form columns={[{ name: "Ranks", width: "4rem" }, "Description"]}>
        {guide.entries?.map((entry) => (
          <tr key={entry.from}>
            <th scope="row">{spanText(entry)}</th>
            <td>
              <Wording
                label={`${guide.name} ${spanText(entry)}`}
                value={entry.description}
                onChange={(description) => alter(entry, { description })}
              />
            </td>
          </tr>
        ))}
      </Table>
    </Section>
  );
}

const limits = [
  { value: "upTo", label: "up to and including" },
  { value: "below", label: "below" },
];

function Anchors({ scheme, alter }: PartProps) {
  return scheme.occurrenceTables?.map(({ form, steps }) => (
    <Section key={form} title={`Ranks by ${form}`} note="A value takes the first step that admits it.">
      <Table form columns={[{ name: "Ranks", width: "4rem" }, { name: "Reach", width: "12rem" }, "Limit"]}>
        {steps.map((step) => {
          const reach = step.upTo === undefined ? "below" : "upTo";
          const limit = step[reach];
          return (
            <tr key={step.ranks}>
              <th scope="row">{written(scheme.occurrence, Number(step.ranks) || step.ranks)}</th>
              {limit === undefined ? (
                <td colSpan={2}>anything more</td>
              ) : (
                <>
                  <td>
                    <NativeSelect
                      aria-label={`Reach of ${form} rank ${step.ranks}`}
                      size="xs"
                      data={limits}
                      value={reach}
                      onChange={(event) => alter(step, { [reach]: undefined, [event.target.value]: limit })}
                    />
                  </td>
                  <td>
                    <Wording
                      label={`Limit of ${form} rank ${step.ranks}`}
                      value={limit}
                      onChange={(text) => alter(step, { [reach]: text })}
                    />
                  </td>
                </>
              )}
            </tr>
          );
        })}
      </Table>
    </Section>
  ));
}
