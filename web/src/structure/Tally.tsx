import { VerdictMark } from "../risk/badges";
import { count, counted } from "../ui/format";
import type { Branch } from "./outline";
import classes from "./structure.module.css";

/** The risks at and under a branch, and how many of them require action. */
export function Tally({ branch: { risks, required } }: { branch: Branch }) {
  return (
    <small className={classes.tally}>
      {required > 0 && (
        <b title="Risks that require action">
          <VerdictMark verdict="action-required" labelled /> {count(required)}
        </b>
      )}
      <span>{risks > 0 && counted(risks, "risk")}</span>
    </small>
  );
}
