import { Group } from "@mantine/core";
import { Link } from "wouter";
import { api, type Schemas } from "../api/client";
import { analysisPath } from "../app/links";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { keywordsOf, optionsOf, stageMeanings, stageNames } from "../risk/vocabulary";
import { Choices } from "../ui/Choices";
import { Loaded } from "../ui/Loaded";
import { Columns, Note, Page } from "../ui/Page";
import { useQueryParameters } from "../ui/useQueryParameters";
import { Disagreements } from "./Disagreements";
import { NoRisks } from "./NoRisks";
import classes from "./overview.module.css";
import { Pareto } from "./Pareto";
import { Progress } from "./Progress";
import { RankMatrix } from "./RankMatrix";
import { VerdictBars } from "./VerdictBars";

export interface ChartProps {
  analysis: Analysis;
  overview: Schemas["Overview"];
}

export function OverviewPage({ analysis }: { analysis: Analysis }) {
  const [parameters, setParameters] = useQueryParameters();
  const stage = keywordsOf(stageNames).find((each) => each === parameters.get("stage")) ?? "current";
  const severityClass = parameters.get("class") ?? "";
  const query = useAnalysisQuery(analysis.id, ["overview", stage, severityClass], (path) =>
    api.GET("/api/internal/analyses/{id}/overview", { params: { path, query: { stage, severityClass } } }),
  );
  return (
    <Loaded query={query}>
      {(overview) => {
        if (overview.risks === 0) {
          return <NoRisks analysisId={analysis.id} />;
        }
        const props = { analysis, overview };
        return (
          <Page>
            <Columns>
              <VerdictBars {...props} />
              <Progress {...props} />
            </Columns>
            <Group className={classes.stage} gap="sm">
              <Choices
                label="Ratings shown below"
                choices={optionsOf(stageNames)}
                value={stage}
                onChange={(other) => setParameters({ stage: other })}
              />
              <Note>Below: the ratings {stageMeanings[stage]}.</Note>
              {overview.hasCriticalityNumbers && !analysis.scheme.matrix && (
                <Link href={analysisPath(analysis.id, "criticality")}>Criticality numbers</Link>
              )}
            </Group>
            <Columns>
              <Pareto {...props} onClass={(other) => setParameters({ class: other })} />
              <div className={classes.stack}>
                <RankMatrix {...props} />
                {analysis.scheme.actionPriority && analysis.scheme.rpnBands && <Disagreements {...props} />}
              </div>
            </Columns>
          </Page>
        );
      }}
    </Loaded>
  );
}
