import { lazy, Suspense, useEffect, useState } from "react";
import { Link, useLocation } from "wouter";
import { api } from "../api/client";
import { rowsPath } from "../app/links";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { Choices } from "../ui/Choices";
import { Empty } from "../ui/Empty";
import { count } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Note, Pane, Panes, Toolbar } from "../ui/Page";
import { useQueryParameters } from "../ui/useQueryParameters";
import { EndList } from "./EndList";
import { ModeList } from "./ModeList";
import classes from "./net.module.css";
import { netPath } from "./netPath";
import { Proposals } from "./Proposals";
import { modeText, useNeighbourhood } from "./useNet";

const Graph = lazy(() => import("./Graph"));

export function NetPage({ analysis }: { analysisId: string; analysis: Analysis }) {
  const [parameters, setParameters] = useQueryParameters();
  const view = parameters.get("view") === "proposals" ? "proposals" : "graph";
  const proposed = useAnalysisQuery(analysis.id, ["proposal-count"], (path) =>
    api.GET("/api/internal/analyses/{id}/net/proposals/count", { params: { path } }),
  ).data?.proposals;
  return (
    <>
      <Toolbar>
        <Choices
          label="View"
          choices={[
            { value: "graph", label: "Failure net" },
            {
              value: "proposals",
              label: "Proposed links",
              tally: proposed === undefined ? "" : count(proposed),
            },
          ]}
          value={view}
          onChange={(other) => setParameters({ view: other === "graph" ? undefined : other })}
        />
        <Note>
          Link an effect to a mode of the level above, or a cause to one below. Severity then flows down.
        </Note>
      </Toolbar>
      {view === "proposals" ? (
        <Panes columns="minmax(0, 1fr)">
          <Pane label="Proposals">
            <Proposals analysis={analysis} />
          </Pane>
        </Panes>
      ) : (
        <Around
          analysis={analysis}
          around={parameters.get("around") ?? undefined}
          pin={(id) => setParameters({ around: id })}
        />
      )}
    </>
  );
}

const FIRST_PAGES = { effectsOffset: 0, causesOffset: 0 };

function Around({
  analysis,
  around,
  pin,
}: {
  analysis: Analysis;
  around?: string;
  pin: (id: string) => void;
}) {
  const [, navigate] = useLocation();
  const [paged, setPaged] = useState({ around, pages: FIRST_PAGES });
  const pages = paged.around === around ? paged.pages : FIRST_PAGES;
  const query = useNeighbourhood(analysis.id, { around, ...pages });
  // The first choice is pinned, or a new link elsewhere would move the view.
  const first = query.isFetching ? undefined : query.data?.focus?.mode.name.id;
  useEffect(() => {
    if (!around && first) pin(first);
  });
  return (
    <Loaded query={query}>
      {({ focus }) => {
        if (!focus) {
          return (
            <Empty title="There is no failure mode yet">
              Write some in the <Link href={rowsPath(analysis.id, {})}>worksheet</Link>, then link them here.
            </Empty>
          );
        }
        const { name } = focus.mode;
        return (
          <Panes columns="17.5rem minmax(0, 1fr)">
            <Pane label="Choose a failure mode" shaded>
              <ModeList
                analysis={analysis}
                chosen={query.isPlaceholderData ? around : name.id}
                onChoose={({ id }) => pin(id)}
              />
            </Pane>
            <Pane label="The chosen failure mode">
              <header className={classes.chosen}>
                <div>
                  <h2>{modeText(name)}</h2>
                  <Note>{[name.item, focus.mode.function].filter(Boolean).join(" · ")}</Note>
                </div>
                <Link href={rowsPath(analysis.id, { risk: name.id })}>Open in the worksheet</Link>
              </header>
              <Suspense fallback={<div className={classes.graph} />}>
                <Graph
                  focus={focus}
                  scheme={analysis.scheme}
                  onChoose={(id) => navigate(netPath(analysis.id, id))}
                />
              </Suspense>
              <div className={classes.sides}>
                <EndList
                  side="effect"
                  {...{ analysis, mode: name, ends: focus.effects }}
                  onMove={(effectsOffset) => setPaged({ around, pages: { ...pages, effectsOffset } })}
                />
                <EndList
                  side="cause"
                  {...{ analysis, mode: name, ends: focus.causes }}
                  onMove={(causesOffset) => setPaged({ around, pages: { ...pages, causesOffset } })}
                />
              </div>
            </Pane>
          </Panes>
        );
      }}
    </Loaded>
  );
}
