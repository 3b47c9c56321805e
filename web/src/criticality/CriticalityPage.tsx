import { useState } from "react";
import { Link } from "wouter";
import { api } from "../api/client";
import { rowsPath } from "../app/links";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { classesWorstFirst } from "../risk/scheme";
import { counted, figure } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Note, Page, Section } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { Aside, NumberCell, Table } from "../ui/Table";
import { Matrix } from "./Matrix";
import { ModeTable } from "./ModeTable";

export function CriticalityPage({ analysis }: { analysis: Analysis }) {
  return (
    <Page>
      <Matrix analysis={analysis} />
      <SeverestModes analysis={analysis} />
      <ItemSums analysis={analysis} />
    </Page>
  );
}

function SeverestModes({ analysis }: { analysis: Analysis }) {
  const [offset, setOffset] = useState(0);
  const query = useAnalysisQuery(analysis.id, ["severest", offset], (path) =>
    api.GET("/api/internal/analyses/{id}/criticality/severest", { params: { path, query: { offset } } }),
  );
  const [worst, next] = classesWorstFirst(analysis.scheme.severity);
  return (
    <Loaded query={query}>
      {({ paging, modes }) => (
        <Section
          title={`Class ${worst?.id} and ${next?.id} modes`}
          note={
            paging.total === 0
              ? "There are none."
              : `${counted(paging.total, "mode")} of the two worst classes, however unlikely.`
          }
          tools={<Pager slice={paging} onMove={setOffset} />}
        >
          {modes.length > 0 && <ModeTable analysisId={analysis.id} modes={modes} />}
        </Section>
      )}
    </Loaded>
  );
}

function ItemSums({ analysis }: { analysis: Analysis }) {
  const [offset, setOffset] = useState(0);
  const query = useAnalysisQuery(analysis.id, ["item-criticality", offset], (path) =>
    api.GET("/api/internal/analyses/{id}/criticality/items", { params: { path, query: { offset } } }),
  );
  const classes = classesWorstFirst(analysis.scheme.severity);
  return (
    <Loaded query={query}>
      {({ paging, items }) => (
        <Section
          title="Item criticality, Cr"
          note="Per million missions. Cm is summed within one severity class and mission phase, never across them."
          tools={<Pager slice={paging} onMove={setOffset} />}
        >
          {items.length === 0 ? (
            <Note>
              No mode has a criticality number yet. That needs a failure rate, alpha, beta and operating time.
            </Note>
          ) : (
            <Table
              columns={[
                "Item",
                "Mission phase",
                ...classes.map(({ id, name }) => ({ name: `${id} ${name}`, number: true })),
              ]}
            >
              {items.flatMap(({ riskId, item, sums, modesLeftOut }) => {
                const phases = sums.length > 0 ? [...new Set(sums.map((sum) => sum.missionPhase))] : [null];
                return phases.map((phase, index) => (
                  <tr key={`${riskId} ${phase}`}>
                    {index === 0 && (
                      <th scope="row" rowSpan={phases.length}>
                        <Link href={rowsPath(analysis.id, { risk: riskId })}>{item || "Unnamed item"}</Link>
                        {modesLeftOut > 0 && (
                          <Aside>Leaves out {counted(modesLeftOut, "mode")} with no class or no number</Aside>
                        )}
                      </th>
                    )}
                    <td>{phase ?? "–"}</td>
                    {classes.map(({ id }) => (
                      <NumberCell key={id}>
                        {figure(
                          sums.find((sum) => sum.severityClass === id && sum.missionPhase === phase)
                            ?.criticality,
                        )}
                      </NumberCell>
                    ))}
                  </tr>
                ));
              })}
            </Table>
          )}
        </Section>
      )}
    </Loaded>
  );
}
