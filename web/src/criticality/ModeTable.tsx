import type { Schemas } from "../api/client";
import { rowsPath } from "../app/links";
import { RiskName } from "../risk/RiskName";
import { figure } from "../ui/format";
import { NumberCell, Table } from "../ui/Table";

const factors = [
  { key: "beta", name: "β", hint: "The chance that the effect follows" },
  { key: "alpha", name: "α", hint: "The mode's share of the item's failures" },
  { key: "failureRate", name: "λ per 10⁶ h", hint: "The item's failures per million hours" },
  { key: "operatingHours", name: "t, h", hint: "Operating time in hours" },
  { key: "criticality", name: "Cm per 10⁶ missions", hint: "β × α × λ × t" },
] as const;

/** Columns that no mode fills are left out, as those for rates are in a qualitative analysis. */
export function ModeTable({ analysisId, modes }: { analysisId: string; modes: Schemas["ModeLine"][] }) {
  const phased = modes.some((mode) => mode.missionPhase !== null);
  const figures = factors.some(({ key }) => modes.some((mode) => mode[key] !== null)) ? factors : [];
  return (
    <Table
      columns={[
        "Class",
        "Level",
        "Failure mode and item",
        "Effect",
        phased && "Mission phase",
        ...figures.map(({ name, hint }) => ({ name, hint, number: true })),
      ]}
    >
      {modes.map((mode) => (
        <tr key={mode.riskId}>
          <td>
            <b>{mode.severityClass ?? "–"}</b>
          </td>
          <td>{mode.occurrenceLevel ?? "–"}</td>
          <th scope="row">
            <RiskName
              href={rowsPath(analysisId, { risk: mode.riskId })}
              mode={mode.mode}
              detail={mode.item}
            />
          </th>
          <td>{mode.effects.join("; ")}</td>
          {phased && <td>{mode.missionPhase}</td>}
          {figures.map(({ key }) => (
            <NumberCell key={key}>
              {key === "criticality" ? <b>{figure(mode[key])}</b> : figure(mode[key])}
            </NumberCell>
          ))}
        </tr>
      ))}
    </Table>
  );
}
