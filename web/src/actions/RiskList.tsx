import { useEffect, useRef } from "react";
import type { Schemas } from "../api/client";
import { VerdictBadge } from "../risk/badges";
import { statusNames } from "../risk/vocabulary";
import { Aside, Table } from "../ui/Table";
import classes from "./actions.module.css";
import { Due } from "./Due";

type PlannedRisk = Schemas["PlannedRisk"];

interface Props {
  risks: PlannedRisk[];
  chosen: string | null;
  onChoose: (riskId: string) => void;
}

/** Each row is a radio button, so the arrows walk the list and Tab goes on to the chosen risk. */
export function RiskList({ risks, chosen, onChoose }: Props) {
  const chosenRow = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (chosen) {
      chosenRow.current?.scrollIntoView({ block: "nearest" });
    }
  }, [chosen]);
  return (
    <Table
      columns={[
        { name: "Failure mode and cause", width: "38%" },
        { name: "Current", width: "9rem" },
        "Actions",
      ]}
    >
      {risks.map((planned) => {
        const { id, mode, cause, current } = planned.risk;
        return (
          <tr key={id} ref={id === chosen ? chosenRow : undefined} className={classes.row}>
            <th scope="row">
              <input
                type="radio"
                name="risk"
                aria-label={`${mode}: ${cause}`}
                checked={id === chosen}
                onChange={() => onChoose(id)}
              />
              {mode || "Unnamed failure mode"}
              <Aside>{cause}</Aside>
            </th>
            <td>
              <VerdictBadge short verdict={current.verdict} />
            </td>
            <td>
              <Answers planned={planned} />
            </td>
          </tr>
        );
      })}
    </Table>
  );
}

function Answers({ planned }: { planned: PlannedRisk }) {
  return (
    <div className={classes.answers}>
      {planned.actions.map((action) => {
        const status = action.status ?? "open";
        return (
          <div key={action.id}>
            {action.text ?? action.taken ?? "Unnamed action"}
            <Aside>
              {action.owner ?? "No owner"} · {statusNames[status]}
              {status !== "completed" && status !== "not-implemented" && (
                <>
                  {" · "}
                  <Due action={action} />
                </>
              )}
            </Aside>
          </div>
        );
      })}
      {planned.justification && <Aside>Justified: {planned.justification}</Aside>}
      {planned.undecided && (
        <b>{planned.actions.length > 0 ? "Still needs a decision" : "Needs a decision"}</b>
      )}
    </div>
  );
}
