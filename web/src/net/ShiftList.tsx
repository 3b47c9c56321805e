import { type Scheme, written } from "../risk/scheme";
import { Callout } from "../ui/Callout";
import { count, counted } from "../ui/format";
import { Note } from "../ui/Page";
import { Aside, NumberCell, Table } from "../ui/Table";
import { modeText, type Shifts } from "./useNet";

export const severityText = (scheme: Scheme, severity: number | string | null | undefined) =>
  severity == null ? "unrated" : written(scheme.severity, severity);

/** The severities that something would alter, those that fall first. */
export function ShiftList({ shifts, scheme }: { shifts: Shifts; scheme: Scheme }) {
  if (shifts.total === 0) return <p>No severity changes.</p>;
  return (
    <>
      {shifts.falling > 0 ? (
        <Callout>
          {counted(shifts.falling, "severity falls or becomes", "severities fall or become")} unrated.
        </Callout>
      ) : (
        <p>{counted(shifts.total, "severity changes", "severities change")}; none falls.</p>
      )}
      <Table
        columns={[
          "Failure mode",
          { name: "Risks", number: true },
          { name: "Severity now", number: true },
          { name: "Afterwards", number: true },
        ]}
      >
        {shifts.first.map(({ name, from, to, risks }) => (
          <tr key={`${name.id} ${from} ${to}`}>
            <th scope="row">
              {modeText(name)}
              <Aside>{name.item}</Aside>
            </th>
            <NumberCell>{count(risks)}</NumberCell>
            <NumberCell>{severityText(scheme, from)}</NumberCell>
            <NumberCell>
              <b>{severityText(scheme, to)}</b>
            </NumberCell>
          </tr>
        ))}
      </Table>
      {shifts.total > shifts.first.length && (
        <Note>And {count(shifts.total - shifts.first.length)} more.</Note>
      )}
    </>
  );
}
