import { Button } from "@mantine/core";
import { Decision } from "./Decision";
import type { EditQueue, Trouble } from "./EditQueue";
import classes from "./edits.module.css";
import { changeText } from "./wording";

const MOST_LINES = 200;

/** Why an edit was refused or keeps failing, and what is waiting. */
export function UnsavedDialog({
  queue,
  trouble,
  onClose,
}: {
  queue: EditQueue;
  trouble: Trouble;
  onClose(): void;
}) {
  const { pending, kept } = queue.state;
  const refused = trouble.kind === "refused";
  const waiting = refused ? pending.slice(0, 1) : pending;
  const lines = waiting.flatMap(({ changes }) => changes).slice(0, MOST_LINES);
  const buttons = (
    <>
      <Button variant={refused ? "filled" : "default"} onClick={queue.discard}>
        {waiting.length > 1 ? "Discard the first change" : "Discard this change"}
      </Button>
      <Button variant={refused ? "default" : "filled"} onClick={queue.retry}>
        Try again
      </Button>
    </>
  );
  return (
    <Decision
      title={refused ? "This change cannot be saved" : "Not saved yet"}
      buttons={buttons}
      onClose={refused ? undefined : onClose}
    >
      <p>{trouble.message}</p>
      {!refused && (
        <p>
          You can work on: saving is tried again every few seconds.{" "}
          {kept
            ? "This browser keeps your changes, even if you close the page."
            : "Keep this page open, as the browser has no room to store your changes."}
        </p>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard */}
      <section className={`${classes.scroller} ${classes.unsaved}`} aria-label="Unsaved changes" tabIndex={0}>
        {lines.map(changeText).join("\n")}
      </section>
    </Decision>
  );
}
