import { Button, Group, Modal, Stack } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Callout } from "../ui/Callout";
import { Changes } from "./Changes";
import classes from "./revisions.module.css";
import { type Revision, restore } from "./useRevisions";

interface Props {
  analysisId: string;
  revision: Revision;
  /** The version that is replaced: the present one when the dialog opened. */
  version: number;
  onClose: () => void;
}

export function RestoreDialog({ analysisId, revision, version, onClose }: Props) {
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => restore(analysisId, revision.number, version),
    onSuccess: onClose,
  });
  return (
    <Modal opened onClose={onClose} size="52rem" title={`Restore revision ${revision.number} as a draft`}>
      <Stack gap="sm">
        <p>These changes are made as one edit, which Undo takes back. Approved revisions stay as they are.</p>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard */}
        <section className={classes.scrolls} tabIndex={0} aria-label="Changes">
          <Changes analysisId={analysisId} from={version} to={revision.version} />
        </section>
        {error && <Callout alert>{error.message}</Callout>}
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button aria-busy={isPending} onClick={() => isPending || mutate()}>
            Restore
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
