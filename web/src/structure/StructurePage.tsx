import { ActionIcon, TextInput } from "@mantine/core";
import { ChevronsDownUp, ChevronsUpDown, Search } from "lucide-react";
import { ForEditors } from "../accounts/ReadOnly";
import { api, type Schemas } from "../api/client";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { Choices } from "../ui/Choices";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Pane, Panes, Toolbar } from "../ui/Page";
import { useQueryParameters } from "../ui/useQueryParameters";
import { AddButtons } from "./AddButtons";
import { RemovalDialog } from "./confirmRemoval";
import { Details } from "./Details";
import { Flow } from "./Flow";
import { Tree } from "./Tree";
import { useStructure } from "./useStructure";

export function StructurePage({ analysis }: { analysisId: string; analysis: Analysis }) {
  const query = useAnalysisQuery(analysis.id, ["structure"], (path) =>
    api.GET("/api/internal/analyses/{id}/structure", { params: { path } }),
  );
  return (
    <>
      <Loaded query={query}>{(fetched) => <Structure analysisId={analysis.id} fetched={fetched} />}</Loaded>
      <RemovalDialog scheme={analysis.scheme} />
    </>
  );
}

function Structure({ analysisId, fetched }: { analysisId: string; fetched: Schemas["Structure"] }) {
  const tree = useStructure(analysisId, fetched);
  const [parameters, setParameters] = useQueryParameters();
  const flow = fetched.process && parameters.get("view") === "flow";
  const show = (view: string) => setParameters({ view: view === "flow" ? view : undefined });
  return (
    <>
      <Toolbar>
        {fetched.process && (
          <Choices
            label="View"
            choices={[
              { value: "tree", label: "Tree" },
              { value: "flow", label: "Process flow" },
            ]}
            value={flow ? "flow" : "tree"}
            onChange={show}
          />
        )}
        {!flow && (
          <>
            <ForEditors>
              <AddButtons tree={tree} />
            </ForEditors>
            <TextInput
              type="search"
              size="xs"
              w="13rem"
              ml="auto"
              aria-label="Search the structure"
              placeholder="Search"
              leftSection={<Search size="1em" />}
              value={tree.search}
              onChange={({ target }) => tree.setSearch(target.value)}
            />
            <ActionIcon title="Open all" aria-label="Open all" onClick={() => tree.setAllOpen(true)}>
              <ChevronsUpDown size="1.1em" />
            </ActionIcon>
            <ActionIcon title="Close all" aria-label="Close all" onClick={() => tree.setAllOpen(false)}>
              <ChevronsDownUp size="1.1em" />
            </ActionIcon>
          </>
        )}
      </Toolbar>
      {flow ? (
        <Panes columns="minmax(0, 1fr)">
          <Pane label="Flow diagram">
            <Flow
              tree={tree}
              onChoose={(id) => {
                tree.setSearch("");
                tree.choose(id);
                show("tree");
              }}
            />
          </Pane>
        </Panes>
      ) : tree.chosen ? (
        <Panes columns="minmax(0, 1fr) 24rem">
          <Tree tree={tree} />
          <Pane shaded label="The chosen node">
            <Details key={tree.chosen.id} tree={tree} branch={tree.chosen} />
          </Pane>
        </Panes>
      ) : (
        <Empty title={tree.search ? `Nothing matches “${tree.search}”` : "There is no structure yet"}>
          {!tree.search &&
            `Add ${fetched.process ? "a process item, then its steps and their work elements" : "an item, then its parts and functions"}. The worksheet shows the same ones.`}
        </Empty>
      )}
    </>
  );
}
