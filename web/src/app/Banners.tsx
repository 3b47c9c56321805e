import { Button } from "@mantine/core";
import { Link } from "wouter";
import { ForEditors } from "../accounts/ReadOnly";
import { may } from "../accounts/roles";
import { ROOT, setting } from "../edits/change";
import { editsOf } from "../edits/useEdits";
import { FoundationBanner } from "../foundations/FoundationBanner";
import { ReviewBanner } from "../revisions/ReviewBanner";
import { useDeed } from "../start/useCatalogue";
import { Callout } from "../ui/Callout";
import { analysisPath } from "./links";
import type { Analysis } from "./useAnalysis";

/** What must be known on every screen of an analysis. */
export function Banners({ analysis }: { analysis: Analysis }) {
  const { id, binnedAt, header } = analysis;
  const deed = useDeed();
  const lift = () => editsOf(id).submit(setting(ROOT, "verdictsWithheld", header.verdictsWithheld, null));
  return (
    <>
      {binnedAt && (
        <Callout
          action={
            may(analysis, "owner") && (
              <Button onClick={() => deed.mutate({ id, deed: "restore" })}>Restore</Button>
            )
          }
        >
          This analysis is in the bin, and cannot be edited until it is restored.
        </Callout>
      )}
      {header.verdictsWithheld && (
        <Callout
          action={
            <ForEditors>
              <Button variant="default" onClick={lift}>
                Give verdicts anyway
              </Button>
            </ForEditors>
          }
        >
          <b>Verdicts are withheld:</b> {header.verdictsWithheld}{" "}
          <Link href={analysisPath(id, "scheme")}>Check the scheme</Link> before you lift this.
        </Callout>
      )}
      <ReviewBanner analysisId={id} />
      <FoundationBanner analysisId={id} analysis={analysis} />
    </>
  );
}
