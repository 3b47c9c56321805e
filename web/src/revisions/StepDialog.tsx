import { Button, Checkbox, Group, Modal, Stack, Textarea } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { Callout } from "../ui/Callout";
import { counted } from "../ui/format";
import { PresentAudit } from "./Audit";
import { Changes, useChanges } from "./Changes";
import classes from "./revisions.module.css";
import { markSeen, seenVersion } from "./seen";
import { type Deed, type Revision, takeStep } from "./useRevisions";
import { useSigner } from "./useSigner";

const WORDS: Record<Deed, { verb: string; about: string; note: string }> = {
  submit: {
    verb: "Submit",
    about: "It can then be approved or sent back. Any edit meanwhile makes it a draft again.",
    note: "What is new in it (optional)",
  },
  "send-back": { verb: "Send back", about: "It becomes a draft again.", note: "What has to change" },
  approve: {
    verb: "Approve",
    about: "It is frozen with your name, the time and the audit result. This cannot be undone.",
    note: "Note (optional)",
  },
};

interface Props {
  analysisId: string;
  deed: Deed;
  /** As it was when the dialog opened. The step is taken on that version, or not at all. */
  revision: Revision;
  /** Whether the analysis has been edited since. */
  overtaken: boolean;
  onClose: () => void;
}

export function StepDialog({ analysisId, deed, revision: { number, version }, overtaken, onClose }: Props) {
  const { verb, about, note: noteLabel } = WORDS[deed];
  const signer = useSigner({ askFirst: true });
  const [note, setNote] = useState("");
  const [from] = useState(() => Math.min(version, seenVersion(analysisId) ?? version));
  const step = useMutation({
    mutationFn: () => takeStep(analysisId, deed, { version, name: signer.name, note }),
    onSuccess: () => {
      if (deed === "approve") markSeen(analysisId, version);
      onClose();
    },
  });
  const unseen = deed === "approve" && from < version;
  return (
    <Modal opened onClose={onClose} size={unseen ? "52rem" : "32rem"} title={`${verb} revision ${number}`}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!step.isPending) step.mutate();
        }}
      >
        <Stack gap="sm">
          <p>{about}</p>
          {deed !== "send-back" && (
            <p>
              Audit: <PresentAudit analysisId={analysisId} />.
            </p>
          )}
          {unseen && <Unseen analysisId={analysisId} from={from} to={version} />}
          {signer.field}
          <Textarea
            data-autofocus={!unseen && signer.name !== "" ? true : undefined}
            label={noteLabel}
            rows={2}
            required={deed === "send-back"}
            withAsterisk={false}
            value={note}
            onChange={({ target }) => setNote(target.value)}
          />
          {overtaken ? (
            <Callout alert>The analysis has just been edited. Close this, and look at what changed.</Callout>
          ) : (
            step.error && <Callout alert>{step.error.message}</Callout>
          )}
          <Group justify="end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit" disabled={overtaken} aria-busy={step.isPending}>
              {verb}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}

/** Others' edits since the approver opened the analysis. The form cannot be sent until they are acknowledged. */
function Unseen(span: { analysisId: string; from: number; to: number }) {
  const rows = useChanges(span).data?.paging.total;
  const [read, setRead] = useState(false);
  if (rows === 0) return null;
  return (
    <>
      <Callout>
        Since you opened this analysis,{" "}
        {rows === undefined ? "it has" : counted(rows, "row has", "rows have")} been edited.
      </Callout>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard */}
      <section className={classes.scrolls} tabIndex={0} aria-label="Changes since you opened the analysis">
        <Changes {...span} />
      </section>
      <Checkbox
        required
        label="I have read these changes"
        checked={read}
        onChange={({ target }) => setRead(target.checked && rows !== undefined)}
      />
    </>
  );
}
