import { Link, useRoute } from "wouter";
import { useReadOnly } from "../accounts/ReadOnly";
import { analysisPath } from "../app/links";
import { Callout } from "../ui/Callout";
import { useRevisions } from "./useRevisions";

/** Warns editors before they end a review, or open a new draft, by accident. */
export function ReviewBanner({ analysisId }: { analysisId: string }) {
  const latest = useRevisions(analysisId).data?.[0];
  const path = analysisPath(analysisId, "revisions");
  const [there] = useRoute(path);
  const readOnly = useReadOnly();
  if (!latest || latest.state === "draft" || there || readOnly) return null;
  if (latest.state === "approved") {
    return (
      <Callout>
        <Link href={path}>Revision {latest.number} is approved.</Link> It stays as it is; any edit opens the
        draft of revision {latest.number + 1}.
      </Callout>
    );
  }
  return (
    <Callout>
      <Link href={path}>Revision {latest.number} is in review.</Link> An edit makes it a draft again; a
      comment does not.
    </Callout>
  );
}
