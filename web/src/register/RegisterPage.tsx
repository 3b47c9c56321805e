import { useState } from "react";
import { api } from "../api/client";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { NoRisks } from "../overview/NoRisks";
import { Choices } from "../ui/Choices";
import { counted } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Page, Pane, Panes, Section, Toolbar } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { useQueryParameters } from "../ui/useQueryParameters";
import { Assets } from "./Assets";
import { Entries } from "./Entries";
import { Families } from "./Families";

export function RegisterPage({ analysis }: { analysis: Analysis }) {
  const [parameters, setParameters] = useQueryParameters();
  const [offset, setOffset] = useState(0);
  const query = useAnalysisQuery(analysis.id, ["register", offset], (path) =>
    api.GET("/api/internal/analyses/{id}/register/risks", { params: { path, query: { offset } } }),
  );
  const parts = [
    { value: "risks", label: "Risks" },
    analysis.scheme.riskClasses && { value: "assets", label: "Assets and treatment" },
    analysis.scheme.families && { value: "families", label: "Criticality by family" },
  ].filter((each) => each !== undefined);
  const part = parts.find(({ value }) => value === parameters.get("part"))?.value ?? "risks";
  return (
    <Loaded query={query}>
      {({ paging, entries }) =>
        paging.total === 0 ? (
          <NoRisks analysisId={analysis.id} />
        ) : (
          <>
            <Toolbar>
              <Choices
                label="Part of the register"
                choices={parts}
                value={part}
                onChange={(other) => setParameters({ part: other })}
              />
            </Toolbar>
            <Panes columns="minmax(0, 1fr)">
              <Pane key={part} label="Register">
                <Page>
                  {part === "assets" && <Assets analysis={analysis} />}
                  {part === "families" && <Families analysisId={analysis.id} />}
                  {part === "risks" && (
                    <Section
                      title="Risk register"
                      note={`${counted(paging.total, "risk")} by initial ratings: those beyond the appetite first, then the worst.`}
                      tools={<Pager slice={paging} onMove={setOffset} />}
                    >
                      <Entries analysis={analysis} entries={entries} />
                    </Section>
                  )}
                </Page>
              </Pane>
            </Panes>
          </>
        )
      }
    </Loaded>
  );
}
