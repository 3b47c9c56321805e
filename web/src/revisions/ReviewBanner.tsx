import { Link, useRoute } from "wouter";
import { useReadOnly } from "../accounts/ReadOnly";
import { analysisPath } from "../app/links";
import { Callout } from "../ui/Callout";
import { useRevisions } from "./useRevisions";

/** Warns editors before they end a review by accident. */
export function ReviewBanner({ analysisId }: { analysisId: string }) {
  const latest = useRevisions(analysisId).data?.[0];
  const path = analysisPath(analysisId, "revisions");
  const [there] = useRoute(path);
  const readOnly = useReadOnly();
  if (latest?.state !== "in-review" || there || readOnly) return null;
  return (
    <Callout>
      <Link href={path}>Revision {latest.number} is in review.</Link> An edit makes it a draft again; a
      comment does not.
    </Callout>
  );
}
