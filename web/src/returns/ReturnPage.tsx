import { Button, FileButton } from "@mantine/core";
import { useRef } from "react";
import { Link } from "wouter";
import { analysisPath } from "../app/links";
import { Callout } from "../ui/Callout";
import { counted } from "../ui/format";
import { Page, Section } from "../ui/Page";
import { Offers } from "./Offers";
import { useReturn } from "./useReturn";

export function ReturnPage({ analysisId }: { analysisId: string }) {
  const { review, take, open } = useReturn(analysisId);
  const resetChooser = useRef<() => void>(null);
  const reviewed = review.data;
  const choose = (file: File | null) => {
    if (file) {
      open(file);
    }
    resetChooser.current?.();
  };
  return (
    <Page>
      <Section
        title="Take in an edited file"
        note="Download this analysis for Excel, let others edit it, and bring the file back here. You see each change before anything is saved."
      >
        <div>
          <FileButton resetRef={resetChooser} onChange={choose}>
            {(props) => (
              <Button {...props} variant={reviewed ? "default" : "filled"} loading={review.isPending}>
                {reviewed ? "Choose another file" : "Choose a file"}
              </Button>
            )}
          </FileButton>
        </div>
        {review.error && <Callout alert>{review.error.message}</Callout>}
        {take.error && reviewed && (
          <Callout
            alert
            action={
              <Button variant="default" onClick={() => open(reviewed.file)}>
                Review again
              </Button>
            }
          >
            {take.error.message}
          </Callout>
        )}
        {take.data !== undefined && (
          <p role="status">
            Took in {counted(take.data, "change")}; one Undo takes {take.data === 1 ? "it" : "them all"} back.{" "}
            <Link href={analysisPath(analysisId)}>Go to the worksheet</Link>
          </p>
        )}
      </Section>
      {reviewed && (
        <Offers
          review={reviewed}
          busy={take.isPending}
          onTake={(accepted) => take.mutate({ review: reviewed, accepted })}
        />
      )}
    </Page>
  );
}
