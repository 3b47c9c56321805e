import { Link } from "wouter";
import { rowsPath } from "../app/links";
import { VerdictMark } from "../risk/badges";
import { keywordsOf, stageMeanings, stageNames, verdictNames } from "../risk/vocabulary";
import { count, counted } from "../ui/format";
import { Note, Section } from "../ui/Page";
import type { ChartProps } from "./OverviewPage";
import classes from "./overview.module.css";

export function VerdictBars({ analysis, overview }: ChartProps) {
  return (
    <Section
      title="Verdicts before and after actions"
      note={`${counted(overview.risks, "risk")}. Each figure on this page leads to its rows.`}
    >
      {keywordsOf(stageNames).map((stage) => (
        <div key={stage} className={classes.stageBar}>
          <div>
            <b>{stageNames[stage]}</b>
            <Note>{stageMeanings[stage]}</Note>
          </div>
          <div className={classes.segments}>
            {overview.verdicts
              .filter((each) => each.stage === stage && each.risks > 0)
              .map(({ verdict, risks }) => (
                <Link
                  key={verdict}
                  href={rowsPath(analysis.id, { stage, verdict })}
                  aria-label={`${stageNames[stage]}: ${count(risks)} ${verdictNames[verdict].toLowerCase()}`}
                  data-verdict={verdict}
                  style={{ flexGrow: risks }}
                >
                  <VerdictMark verdict={verdict} />
                  {count(risks)}
                </Link>
              ))}
          </div>
        </div>
      ))}
      <div className={classes.legend}>
        {keywordsOf(verdictNames).map((verdict) => (
          <span key={verdict}>
            <VerdictMark verdict={verdict} /> {verdictNames[verdict]}
          </span>
        ))}
      </div>
    </Section>
  );
}
