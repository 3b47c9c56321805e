import { Link } from "wouter";
import { rowsPath } from "../app/links";
import { VerdictMark } from "../risk/badges";
import { ranksWorstFirst, written } from "../risk/scheme";
import { verdictNames } from "../risk/vocabulary";
import { count, counted } from "../ui/format";
import { Section } from "../ui/Page";
import type { ChartProps } from "./OverviewPage";
import classes from "./overview.module.css";

export function RankMatrix({ analysis, overview }: ChartProps) {
  const { severity, occurrence } = analysis.scheme;
  const { stage, outsideMatrix } = overview;
  const columns = ranksWorstFirst(occurrence).toReversed();
  const outside =
    outsideMatrix > 0 ? ` ${counted(outsideMatrix, "risk lacks", "risks lack")} one of the two.` : "";

  const cell = (s: number, o: number) => {
    const pair = overview.matrix.find((each) => each.severity === s && each.occurrence === o);
    return (
      pair && (
        <Link
          href={rowsPath(analysis.id, { stage, severity: [s], occurrence: [o] })}
          data-verdict={pair.worst}
          aria-label={`Severity ${written(severity, s)}, occurrence ${written(occurrence, o)}: ${counted(pair.risks, "risk")}, at worst ${verdictNames[pair.worst].toLowerCase()}`}
        >
          <VerdictMark verdict={pair.worst} />
          {count(pair.risks)}
        </Link>
      )
    );
  };

  return (
    <Section
      title="Severity by occurrence"
      note={`How many risks each pair has, and the worst verdict among them.${outside}`}
    >
      <div className={classes.matrix}>
        <span className={classes.upright}>Severity</span>
        <table>
          <tbody>
            {ranksWorstFirst(severity).map((row) => (
              <tr key={row.rank}>
                <th scope="row" title={row.label}>
                  {written(severity, row.rank)}
                </th>
                {columns.map(({ rank }) => (
                  <td key={rank}>{cell(row.rank, rank)}</td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <td />
              {columns.map(({ rank, label }) => (
                <th key={rank} scope="col" title={label}>
                  {written(occurrence, rank)}
                </th>
              ))}
            </tr>
          </tfoot>
        </table>
        <span className={classes.across}>Occurrence</span>
      </div>
    </Section>
  );
}
