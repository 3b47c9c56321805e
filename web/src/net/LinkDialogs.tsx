import { Button, Group, Modal, Stack } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "../api/client";
import type { Analysis } from "../app/useAnalysis";
import type { Change } from "../edits/change";
import { editsOf } from "../edits/useEdits";
import { Note } from "../ui/Page";
import { Confirmation } from "./Confirmation";
import { type LinkStart, linkChanges } from "./linking";
import { ModeList } from "./ModeList";
import classes from "./net.module.css";
import { Outcome, useTrial } from "./Outcome";
import { type ModeName, modeWords } from "./useNet";

interface Props {
  analysis: Analysis;
  onClose: () => void;
}

/** Picks the mode at the other end, and shows what the link would do before it is made. */
export function LinkDialog({ analysis, start, onClose }: Props & { start: LinkStart }) {
  const [chosen, setChosen] = useState<{ other: ModeName; changes: Change[] }>();
  const upwards = start.side === "effect";
  const tried = useTrial(analysis.id, chosen?.changes);
  const ready = chosen && tried.isSuccess;
  const [lower, upper] = upwards ? [start.mode, chosen?.other] : [chosen?.other, start.mode];
  return (
    <Modal
      opened
      size="60rem"
      returnFocus={false}
      title={
        start.end
          ? `Link the ${start.side} “${start.end.text}” to a mode ${upwards ? "above" : "below"}`
          : `Add ${upwards ? "an effect that is a mode above" : "a cause that is a mode below"}`
      }
      onClose={onClose}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (ready) {
            onClose();
            editsOf(analysis.id).submit(chosen.changes);
          }
        }}
      >
        <div className={classes.picking}>
          <ModeList
            analysis={analysis}
            linking={{ from: start.end?.id ?? start.mode.id, upwards }}
            chosen={chosen?.other.id}
            onChoose={(other) => setChosen({ other, changes: linkChanges(start, other) })}
          />
          <Stack gap="xs" role="status" className={classes.account} tabIndex={0}>
            {lower && upper ? (
              <>
                <p>
                  {modeWords(lower)} leads to {modeWords(upper)}.
                </p>
                {!start.end && !upwards && (
                  <p>
                    This adds a cause to the worksheet, which is unrated until you give it its occurrence and
                    detection.
                  </p>
                )}
                <Outcome tried={tried} scheme={analysis.scheme} />
              </>
            ) : (
              <Note>
                Choose the failure mode that {upwards ? "follows from" : "leads to"} {modeWords(start.mode)}.
                The likeliest come first.
              </Note>
            )}
          </Stack>
        </div>
        <Group justify="flex-end" gap="xs" mt="md">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" disabled={!ready}>
            Link
          </Button>
        </Group>
      </form>
    </Modal>
  );
}

export function UnlinkDialog({ analysis, link, onClose }: Props & { link: Schemas["NetLink"] }) {
  const tried = useTrial(analysis.id, link.removal);
  const unlink = () => {
    onClose();
    editsOf(analysis.id).submit(link.removal);
  };
  return (
    <Confirmation
      title={`Take away the link to ${modeWords(link.name)}?`}
      action="Unlink"
      onConfirm={tried.isSuccess ? unlink : undefined}
      onClose={onClose}
    >
      <Outcome tried={tried} scheme={analysis.scheme} />
    </Confirmation>
  );
}
