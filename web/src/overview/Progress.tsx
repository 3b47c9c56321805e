import { Link } from "wouter";
import { analysisPath, rowsPath } from "../app/links";
import { statusNames } from "../risk/vocabulary";
import { Bar } from "../ui/Bar";
import { count, counted } from "../ui/format";
import { Section } from "../ui/Page";
import type { ChartProps } from "./OverviewPage";
import classes from "./overview.module.css";

export function Progress({ analysis, overview }: ChartProps) {
  const { statuses, overdue, undecidedRisks } = overview.progress;
  const total = statuses.reduce((sum, { actions }) => sum + actions, 0);
  const actionsTab = analysisPath(analysis.id, "actions");
  return (
    <Section title="Action progress" note={total === 0 ? "No actions yet." : `${counted(total, "action")}.`}>
      <div>
        {statuses.map(({ status, actions }) => {
          const content = (
            <>
              <span>{statusNames[status]}</span> <b>{count(actions)}</b>
              <Bar share={total && actions / total} />
            </>
          );
          return actions > 0 ? (
            <Link key={status} className={classes.status} href={rowsPath(analysis.id, { status })}>
              {content}
            </Link>
          ) : (
            <div key={status} className={classes.status}>
              {content}
            </div>
          );
        })}
      </div>
      <div className={classes.calls}>
        {overdue > 0 && (
          <Link href={`${actionsTab}?standing=overdue`}>
            {counted(overdue, "action is", "actions are")} overdue
          </Link>
        )}
        {undecidedRisks > 0 && (
          <Link href={`${actionsTab}?standing=undecided`}>
            {counted(undecidedRisks, "risk needs", "risks need")} a decision
          </Link>
        )}
      </div>
    </Section>
  );
}
