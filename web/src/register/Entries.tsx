import type { Schemas } from "../api/client";
import { rowsPath } from "../app/links";
import type { Analysis } from "../app/useAnalysis";
import { VerdictBadge } from "../risk/badges";
import { FigureCells, figureColumns } from "../risk/figures";
import { RiskName } from "../risk/RiskName";
import { written } from "../risk/scheme";
import { Aside, NumberCell, Table } from "../ui/Table";

const namesOf = (ids: string[], tags: Schemas["Tag"][] = []) =>
  ids.map((id) => tags.find((tag) => tag.id === id)?.name ?? id).join(", ");

export function Entries({ analysis, entries }: { analysis: Analysis; entries: Schemas["RegisterEntry"][] }) {
  const { scheme } = analysis;
  const tagged = scheme.families ?? scheme.drivers;
  const classed = scheme.severity.classes ?? scheme.occurrence.classes;
  return (
    <Table
      columns={[
        { name: "Failure mode and cause", width: "24%" },
        "Asset and effects",
        tagged && "Families and drivers",
        scheme.satisfaction && { name: "Impact", hint: "System impact", number: true },
        scheme.satisfaction && {
          name: "User sat.",
          hint: `${scheme.satisfaction.name}; it counts only within the appetite`,
          number: true,
        },
        ...figureColumns(scheme),
        classed && { name: "Class, level", hint: "Severity class and occurrence level", number: true },
        "Verdict",
      ]}
    >
      {entries.map(({ risk, ...entry }) => (
        <tr key={risk.id}>
          <th scope="row">
            <RiskName href={rowsPath(analysis.id, { risk: risk.id })} mode={risk.mode} detail={risk.cause} />
          </th>
          <td>
            {risk.item}
            <Aside>{entry.effects.join("; ")}</Aside>
          </td>
          {tagged && (
            <td>
              {namesOf(entry.families, scheme.families)}
              <Aside>{namesOf(entry.drivers, scheme.drivers)}</Aside>
            </td>
          )}
          {scheme.satisfaction && (
            <>
              <NumberCell>{written(scheme.severity, entry.impact)}</NumberCell>
              <NumberCell>{written(scheme.severity, entry.satisfaction)}</NumberCell>
            </>
          )}
          <FigureCells scheme={scheme} of={risk.initial} />
          {classed && (
            <NumberCell>
              {entry.severityClass ?? "–"}, {entry.occurrenceLevel ?? "–"}
            </NumberCell>
          )}
          <td>
            <VerdictBadge short verdict={risk.initial.verdict} reason={risk.initial.reason} />
            {risk.initial.beyondAppetite && <Aside>Beyond appetite</Aside>}
          </td>
        </tr>
      ))}
    </Table>
  );
}
