import { Link, useRoute } from "wouter";
import { useReadOnly } from "../accounts/ReadOnly";
import { analysisPath } from "../app/links";
import type { Analysis } from "../app/useAnalysis";
import { Callout } from "../ui/Callout";
import { useAncestry } from "./useFoundation";

/** Shows only in a derived analysis that is behind, and only to those who can do something about it. */
export function FoundationBanner({ analysisId }: { analysisId: string; analysis: Analysis }) {
  const foundation = useAncestry(analysisId).data?.foundation;
  const path = analysisPath(analysisId, "foundation");
  const [there] = useRoute(path);
  const readOnly = useReadOnly();
  if (!foundation?.behind || there || readOnly) return null;
  return (
    <Callout>
      The foundation “{foundation.title}” is at revision {foundation.latest}.{" "}
      <Link href={path}>Review its changes</Link>
    </Callout>
  );
}
