import { Button, FileButton } from "@mantine/core";
import { useRef } from "react";
import { Link } from "wouter";
import { useReadOnly } from "../accounts/ReadOnly";
import { analysisPath } from "../app/links";
import { Callout } from "../ui/Callout";
import { Empty } from "../ui/Empty";
import { count, counted } from "../ui/format";
import { Note, Page, Section } from "../ui/Page";
import { Offers } from "./Offers";
import { Paged } from "./Paged";
import { isConflict, useChoices } from "./useChoices";
import { type Review, useReturn } from "./useReturn";

export function ReturnPage({ analysisId }: { analysisId: string }) {
  const { review, take, open } = useReturn(analysisId);
  const resetChooser = useRef<() => void>(null);
  const reviewed = review.data;
  // A conflict starts on our side, and so does all of a file that does not say what it started from.
  const choices = useChoices((offer) => (reviewed?.hasBase && !isConflict(offer) ? "take" : "decline"));
  const accepted = choices.idsOf(reviewed?.offers ?? [], "take");
  const choose = (file: File | null) => {
    if (file) {
      choices.forget();
      open(file);
    }
    resetChooser.current?.();
  };
  const chooser = (
    <FileButton resetRef={resetChooser} onChange={choose}>
      {(props) => (
        <Button {...props} variant={reviewed ? "default" : "filled"} loading={review.isPending}>
          {reviewed ? "Choose another file" : "Choose a file"}
        </Button>
      )}
    </FileButton>
  );
  if (useReadOnly()) {
    return (
      <Empty title="Merging takes an editor">Your role lets you read this analysis, but not alter it.</Empty>
    );
  }
  return (
    <Page narrow>
      <Section
        title={reviewed ? `Take in ${reviewed.file.name}` : "Take in an edited file"}
        note={
          reviewed
            ? "Nothing is saved until you take the changes in."
            : "Download this analysis for Excel, let others edit it, and bring the file back here. You see each change before anything is saved."
        }
        tools={chooser}
      >
        {review.error && <Callout alert>{review.error.message}</Callout>}
        {reviewed?.hasBase === false && (
          <Callout>
            This file was not exported from this analysis, so there is no telling who changed what. Every
            difference is listed, even one that would undo an edit made here.
          </Callout>
        )}
        {take.data !== undefined && (
          <p role="status">
            Took in {counted(take.data, "change")}; one Undo takes {take.data === 1 ? "it" : "them all"} back.{" "}
            <Link href={analysisPath(analysisId)}>Go to the worksheet</Link>
          </p>
        )}
      </Section>
      {reviewed && <Notices notices={reviewed.notices} />}
      {reviewed?.offers.length === 0 && (
        <Empty title="Nothing to take in">The file has no change that is not here already.</Empty>
      )}
      {reviewed && reviewed.offers.length > 0 && (
        <Offers offers={reviewed.offers} choices={choices} source="the file">
          {take.error && (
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
          <Note>{count(reviewed.offers.length - accepted.length)} declined</Note>
          <Button
            disabled={accepted.length === 0}
            loading={take.isPending}
            onClick={() => take.mutate({ file: reviewed.file, accepted })}
          >
            Take in {counted(accepted.length, "change")}
          </Button>
        </Offers>
      )}
    </Page>
  );
}

function Notices({ notices }: Pick<Review, "notices">) {
  if (notices.length === 0) return null;
  return (
    <Section title={`${counted(notices.length, "notice")} on reading the file`}>
      <Paged all={notices} columns={[{ name: "Where", width: "12rem" }, "Notice"]}>
        {({ location, message }) => (
          <tr key={`${location} ${message}`}>
            <td>{location}</td>
            <td>{message}</td>
          </tr>
        )}
      </Paged>
    </Section>
  );
}
