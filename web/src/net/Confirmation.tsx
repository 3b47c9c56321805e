import { Button, Group, Modal, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import classes from "./net.module.css";

interface Props {
  title: string;
  /** What the button that goes ahead says. */
  action: string;
  /** Absent while it cannot go ahead. */
  onConfirm: (() => void) | undefined;
  onClose: () => void;
  children: ReactNode;
}

/** Shows what would follow, and asks. The focus starts on that account, so a stray Enter confirms nothing. */
export function Confirmation({ title, action, onConfirm, onClose, children }: Props) {
  return (
    <Modal opened title={title} size="42rem" returnFocus={false} onClose={onClose}>
      <Stack
        gap="xs"
        role="group"
        aria-label="What follows"
        tabIndex={0}
        data-autofocus
        className={classes.account}
      >
        {children}
      </Stack>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <Button disabled={!onConfirm} onClick={onConfirm}>
          {action}
        </Button>
      </Group>
    </Modal>
  );
}
