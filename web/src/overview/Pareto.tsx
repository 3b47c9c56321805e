import { lazy, Suspense } from "react";
import { Link, useLocation } from "wouter";
import { rowsPath } from "../app/links";
import { VerdictMark } from "../risk/badges";
import { Choices } from "../ui/Choices";
import { count, counted, figure, percent } from "../ui/format";
import { Section } from "../ui/Page";
import { NumberCell, Table } from "../ui/Table";
import type { ChartProps } from "./OverviewPage";
import classes from "./overview.module.css";

const ParetoChart = lazy(() => import("./ParetoChart"));

/** The chart, and under it the same bars as a list, for the keyboard and for their names. */
export function Pareto({
  analysis,
  overview,
  onClass,
}: ChartProps & { onClass: (severityClass: string) => void }) {
  const [, navigate] = useLocation();
  const { measure, bars, counted: among, classes: severityClasses, severityClass } = overview.pareto;
  const byRpn = measure === "rpn";
  if (analysis.header.verdictsWithheld) {
    return (
      <Section
        title="Pareto"
        note="There is none while verdicts are withheld: a high figure may not be a high risk."
      />
    );
  }
  if (bars.length === 0) {
    const needs = byRpn
      ? "No risk has an RPN yet."
      : "This needs criticality numbers: a failure rate, alpha, beta and operating time for each mode.";
    return <Section title="Pareto" note={needs} />;
  }
  const name = byRpn ? "RPN" : "Cm";
  const pathOf = (index: number) => rowsPath(analysis.id, { risk: bars[index]?.risk.id });
  const extent = `${bars.length < among ? `The top ${count(bars.length)} of` : "All"} ${counted(among, byRpn ? "rated risk" : "mode")}`;
  return (
    <Section
      title={byRpn ? "Pareto of RPN" : `Pareto of criticality in class ${severityClass}`}
      tools={
        severityClass !== null && (
          <Choices
            label="Severity class"
            choices={severityClasses.map((value) => ({ value, label: value }))}
            value={severityClass}
            onChange={onClass}
          />
        )
      }
      note={`${extent}${byRpn ? "" : ", per million missions and before any action"}. The line is their running share of the sum.`}
    >
      <div className={classes.pareto}>
        <Suspense>
          <ParetoChart
            pareto={overview.pareto}
            stage={overview.stage}
            onPick={(index) => navigate(pathOf(index))}
          />
        </Suspense>
      </div>
      <Table
        columns={[
          { name: "Bar", number: true, width: "2.5rem" },
          byRpn ? "Failure mode and cause" : "Failure mode and item",
          { name, number: true },
          { name: "Running", number: true },
        ]}
      >
        {bars.map(({ risk, value, cumulativeShare }, index) => (
          <tr key={risk.id}>
            <NumberCell>{index + 1}</NumberCell>
            <th scope="row" className={classes.oneLine} title={`${risk.mode}\n${risk.cause}`}>
              {byRpn && <VerdictMark labelled verdict={risk[overview.stage].verdict} />}{" "}
              <Link href={pathOf(index)}>{risk.mode || "Unnamed failure mode"}</Link>{" "}
              <small>{byRpn ? risk.cause : risk.item}</small>
            </th>
            <NumberCell>
              <b>{figure(value)}</b>
            </NumberCell>
            <NumberCell>{percent(cumulativeShare)}</NumberCell>
          </tr>
        ))}
      </Table>
    </Section>
  );
}
