import { TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { Search } from "lucide-react";
import { useEffect, useState } from "react";
import { api, type Schemas } from "../api/client";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { keywordsOf } from "../risk/vocabulary";
import { Choices } from "../ui/Choices";
import { Empty } from "../ui/Empty";
import { count } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Pane, Panes, Toolbar } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { useQueryParameters } from "../ui/useQueryParameters";
import { RiskList } from "./RiskList";
import { RiskPanel } from "./RiskPanel";

const standings: Record<Schemas["Standing"], { label: string; none: string }> = {
  plan: { label: "Action plan", none: "No rated risk calls for action" },
  undecided: { label: "To decide", none: "No rated risk is waiting for a decision" },
  pending: { label: "Pending", none: "No action is pending" },
  overdue: { label: "Overdue", none: "No action is overdue" },
  completed: { label: "Completed", none: "No action is completed yet" },
  justified: { label: "Justified", none: "No risk has a justification" },
  any: { label: "All risks", none: "There are no risks yet" },
};

/** The risks on the left, and on the right what is done about the chosen one. */
export function ActionsPage({ analysis }: { analysis: Analysis }) {
  const [parameters, setParameters] = useQueryParameters();
  const [typed, setTyped] = useState("");
  const [search] = useDebouncedValue(typed, 150);
  const standing = keywordsOf(standings).find((each) => each === parameters.get("standing")) ?? "plan";
  const query = { standing, search, offset: Number(parameters.get("offset")) || 0 };
  const plan = useAnalysisQuery(analysis.id, ["actions", query], (path) =>
    api.GET("/api/internal/analyses/{id}/actions", { params: { path, query } }),
  );

  // The choice is pinned, so that a risk stays open when an edit takes it out of the list.
  const chosen = parameters.get("risk");
  const first = plan.isPlaceholderData || plan.isFetching ? undefined : plan.data?.risks[0]?.risk.id;
  useEffect(() => {
    if (!chosen && first) {
      setParameters({ risk: first });
    }
  });

  return (
    <Loaded query={plan}>
      {({ counts, paging, risks }) => (
        <>
          <Toolbar>
            <Choices
              label="Which risks"
              choices={counts.map((each) => ({
                value: each.standing,
                label: standings[each.standing].label,
                tally: count(each.risks),
              }))}
              value={standing}
              onChange={(other) => setParameters({ standing: other, offset: undefined, risk: undefined })}
            />
            <TextInput
              type="search"
              size="xs"
              w="13rem"
              mr="auto"
              aria-label="Search risks and actions"
              placeholder="Risk, action or owner"
              leftSection={<Search size="1em" />}
              value={typed}
              onChange={(event) => {
                setTyped(event.target.value);
                setParameters({ offset: undefined });
              }}
            />
            <Pager slice={paging} onMove={(offset) => setParameters({ offset })} />
          </Toolbar>
          <Panes columns={chosen || risks.length > 0 ? "minmax(0, 1fr) minmax(34rem, 46%)" : "1fr"}>
            <Pane key={`${standing} ${paging.offset}`} label="Risks">
              {risks.length > 0 ? (
                <RiskList
                  risks={risks}
                  chosen={risks.find(({ modeId }) => modeId === chosen)?.risk.id ?? chosen}
                  onChoose={(risk) => setParameters({ risk })}
                />
              ) : (
                <Empty title={search ? `Nothing here matches “${search}”` : standings[standing].none}>
                  {!search &&
                    standing === "plan" &&
                    "Rate the risks in the worksheet. Those that call for action come here, the worst first."}
                </Empty>
              )}
            </Pane>
            {chosen && (
              <Pane key={chosen} shaded label="The chosen risk">
                <RiskPanel analysis={analysis} riskId={chosen} />
              </Pane>
            )}
          </Panes>
        </>
      )}
    </Loaded>
  );
}
