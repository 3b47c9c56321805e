import { Link } from "wouter";
import { api } from "../api/client";
import { rowsPath } from "../app/links";
import { useAnalysisQuery } from "../app/useAnalysis";
import { Bar } from "../ui/Bar";
import { count, counted, figure, percent } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Note, Section } from "../ui/Page";
import { NumberCell, Table } from "../ui/Table";

export function Families({ analysisId }: { analysisId: string }) {
  const query = useAnalysisQuery(analysisId, ["families"], (path) =>
    api.GET("/api/internal/analyses/{id}/register/families", { params: { path } }),
  );
  return (
    <Loaded query={query}>
      {({ byCriticality, families, untagged, unrated }) => (
        <Section
          title="Criticality by family"
          note={
            families.length === 0
              ? "No mode is tagged with a family yet. Tag them in the worksheet."
              : `${byCriticality ? "A mode weighs its criticality number. " : "A mode weighs its part of its asset's global RPN. "}It counts in full for each of its families, so the shares can add up to more than 100%.`
          }
        >
          {families.length > 0 && (
            <Table
              columns={[
                { name: "Family", width: "17rem" },
                { name: "Modes", number: true, width: "5rem" },
                {
                  name: byCriticality ? "Cm per 10⁶ missions" : "Weighted RPN",
                  number: true,
                  width: "11rem",
                },
                { name: "Share", number: true, width: "5rem" },
                { name: "Share as a bar", unseen: true },
              ]}
            >
              {families.map(({ id, name, modes, modesNotFullyRated, sum, share }) => (
                <tr key={id}>
                  <th scope="row">
                    <Link href={rowsPath(analysisId, { family: id })}>{name}</Link>
                  </th>
                  <NumberCell>{count(modes)}</NumberCell>
                  <NumberCell>
                    {sum === null ? "–" : `${modesNotFullyRated > 0 ? "at least " : ""}${figure(sum)}`}
                  </NumberCell>
                  <NumberCell>
                    <b>{share === null ? "–" : percent(share)}</b>
                  </NumberCell>
                  <td>
                    <Bar share={share ?? 0} />
                  </td>
                </tr>
              ))}
            </Table>
          )}
          {families.length > 0 && untagged + unrated > 0 && (
            <Note>
              {untagged > 0 && `${counted(untagged, "mode has", "modes have")} no family. `}
              {unrated > 0 &&
                `${counted(unrated, "mode is", "modes are")} not fully rated, so sums may grow and shares shift.`}
            </Note>
          )}
        </Section>
      )}
    </Loaded>
  );
}
