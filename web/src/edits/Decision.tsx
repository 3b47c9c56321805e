import { Group, Modal, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { useEffect, useState } from "react";
import classes from "./edits.module.css";

interface Props {
  title: string;
  buttons: ReactNode;
  /** Without it, only a button ends the dialog. */
  onClose?: () => void;
  children: ReactNode;
}

/** A dialog that may open while someone is typing, so the focus goes to its text and no key presses a button. */
export function Decision({ title, buttons, onClose, children }: Props) {
  const [typingIn] = useState(document.activeElement);
  useEffect(
    () => () => void (typingIn instanceof HTMLElement && setTimeout(() => typingIn.focus())),
    [typingIn],
  );
  return (
    <Modal
      opened
      title={title}
      size="42rem"
      zIndex={500}
      withCloseButton={onClose !== undefined}
      onClose={() => onClose?.()}
    >
      <Stack gap="sm" tabIndex={-1} data-autofocus className={classes.decision}>
        {children}
        <Group justify="flex-end" gap="xs">
          {buttons}
        </Group>
      </Stack>
    </Modal>
  );
}
