import type { Analysis } from "../app/useAnalysis";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { Descendants } from "./Descendants";
import { Following } from "./Following";
import { useAncestry } from "./useFoundation";

/** An analysis can be both: derived from one foundation, and the foundation of others. */
export function FoundationPage({ analysisId, analysis }: { analysisId: string; analysis: Analysis }) {
  return (
    <Loaded query={useAncestry(analysisId)}>
      {({ derived, foundation }) => (
        <Page narrow>
          {derived && <Following {...{ analysis, foundation }} />}
          <Descendants analysisId={analysisId} />
        </Page>
      )}
    </Loaded>
  );
}
