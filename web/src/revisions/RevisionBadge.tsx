import { Link } from "wouter";
import { analysisPath } from "../app/links";
import type { Analysis } from "../app/useAnalysis";
import classes from "./revisions.module.css";
import { useSeenVersion } from "./seen";
import { stateNames, useRevisions } from "./useRevisions";

export function RevisionBadge({ analysisId, analysis }: { analysisId: string; analysis: Analysis }) {
  useSeenVersion(analysisId, analysis.version);
  const latest = useRevisions(analysisId).data?.[0];
  if (!latest) return null;
  const { number, state } = latest;
  return (
    <Link
      href={analysisPath(analysisId, "revisions")}
      className={classes.badge}
      data-state={state}
      title={`Revision ${number}, ${stateNames[state]}`}
    >
      <b>Rev {number}</b> <span>{stateNames[state]}</span>
    </Link>
  );
}
