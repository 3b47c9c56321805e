import { Link } from "wouter";
import { rowsPath } from "../app/links";
import { FigureCells, figureColumns } from "../risk/figures";
import { RiskName } from "../risk/RiskName";
import { counted } from "../ui/format";
import { Section } from "../ui/Page";
import { Table } from "../ui/Table";
import type { ChartProps } from "./OverviewPage";

export function Disagreements({ analysis, overview }: ChartProps) {
  const { stage, disagreements, disagreeing } = overview;
  const none = disagreements === 0;
  return (
    <Section
      title="Where RPN and Action Priority disagree"
      note={
        none
          ? "No risk has a high priority with a low RPN, or the reverse."
          : "A high priority with a low RPN, or the reverse."
      }
      tools={
        !none && (
          <Link href={rowsPath(analysis.id, { stage, disagree: true })}>
            Show {counted(disagreements, "risk")}
          </Link>
        )
      }
    >
      {!none && (
        <Table columns={["Failure mode and cause", ...figureColumns(analysis.scheme)]}>
          {disagreeing.map((risk) => (
            <tr key={risk.id}>
              <th scope="row">
                <RiskName
                  href={rowsPath(analysis.id, { risk: risk.id })}
                  mode={risk.mode}
                  detail={risk.cause}
                />
              </th>
              <FigureCells scheme={analysis.scheme} of={risk[stage]} />
            </tr>
          ))}
        </Table>
      )}
    </Section>
  );
}
