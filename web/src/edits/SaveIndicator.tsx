import { ActionIcon, Button, Tooltip } from "@mantine/core";
import { Check, CloudOff, Ellipsis, Eye, Redo2, Undo2 } from "lucide-react";
import { useState } from "react";
import { useReadOnly } from "../accounts/ReadOnly";
import { ConflictDialog } from "./ConflictDialog";
import classes from "./edits.module.css";
import { UnsavedDialog } from "./UnsavedDialog";
import { useBusyQueues, useEdits } from "./useEdits";

/**
 * Says whether everything is saved, in any analysis, and holds the dialogs that an edit in trouble needs.
 * @param quiet shows nothing while all is saved
 */
export function SaveIndicator({ quiet }: { quiet?: boolean }) {
  const busy = useBusyQueues();
  const [inspecting, setInspecting] = useState(false);
  const readOnly = useReadOnly();
  const troubled = busy.find(({ state }) => state.trouble);
  const trouble = troubled?.state.trouble;
  const unsaved = busy.reduce((sum, { state }) => sum + state.pending.length, 0);
  if (inspecting && !trouble) {
    setInspecting(false);
  }
  return (
    <>
      {trouble ? (
        <div role="alert">
          <Button leftSection={<CloudOff size="1.15em" />} onClick={() => setInspecting(true)}>
            {unsaved === 1 ? "1 change" : `${unsaved} changes`} not saved
            {trouble.kind === "failed" && ", retrying"}
          </Button>
        </div>
      ) : (
        (unsaved > 0 || !(quiet || readOnly)) && (
          // Not announced: a screen reader would say it after every cell. Trouble is announced.
          <span role="status" aria-live="off" aria-label="Save status" className={classes.status}>
            {unsaved > 0 ? <Ellipsis size="1.15em" /> : <Check size="1.15em" />}
            {unsaved > 0 ? "Saving" : "Saved"}
          </span>
        )
      )}
      {troubled && trouble?.kind === "conflict" && (
        <ConflictDialog queue={troubled} conflicts={trouble.conflicts} retraces={trouble.retraces} />
      )}
      {troubled && (trouble?.kind === "refused" || (trouble?.kind === "failed" && inspecting)) && (
        <UnsavedDialog queue={troubled} trouble={trouble} onClose={() => setInspecting(false)} />
      )}
    </>
  );
}

export function UndoButtons({ analysisId }: { analysisId: string }) {
  const { state, undo, redo } = useEdits(analysisId);
  if (useReadOnly()) {
    return (
      <span className={classes.readOnly}>
        <Eye size="1.15em" />
        Read only
      </span>
    );
  }
  const buttons = [
    { name: "Undo", Icon: Undo2, possible: state.canUndo, step: undo },
    { name: "Redo", Icon: Redo2, possible: state.canRedo, step: redo },
  ];
  return (
    <ActionIcon.Group>
      {buttons.map(({ name, Icon, possible, step }) => (
        <Tooltip key={name} label={name}>
          <ActionIcon
            aria-label={name}
            aria-disabled={!possible || state.trouble !== undefined}
            className={classes.step}
            onClick={step}
          >
            <Icon size="1.15em" />
          </ActionIcon>
        </Tooltip>
      ))}
    </ActionIcon.Group>
  );
}
