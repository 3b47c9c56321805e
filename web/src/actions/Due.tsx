import { AlarmClock } from "lucide-react";
import type { Schemas } from "../api/client";
import { counted, dayText } from "../ui/format";
import classes from "./actions.module.css";

export function Due({ action }: { action: Partial<Schemas["PlannedAction"]> }) {
  if (action.due && action.daysLate) {
    return (
      <b className={classes.late} title={`Due ${dayText(action.due)}`}>
        <AlarmClock size="1em" /> {counted(action.daysLate, "day")} late
      </b>
    );
  }
  return <span className={classes.due}>{action.due ? dayText(action.due) : "No due date"}</span>;
}
