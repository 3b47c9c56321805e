import { Group, Modal, Stack } from "@mantine/core";
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import classes from "./edits.module.css";

interface Props {
  title: string;
  buttons: ReactNode;
  /** Without it, only a button ends the dialog. */
  onClose?: () => void;
  children: ReactNode;
}

const PAUSE_MS = 1000;

/** A dialog that may open while someone is typing, so no key presses a button until they have paused. */
export function Decision({ title, buttons, onClose, children }: Props) {
  const [typingIn] = useState(document.activeElement);
  useEffect(
    () => () => void (typingIn instanceof HTMLElement && setTimeout(() => typingIn.focus())),
    [typingIn],
  );
  const lastTyped = useRef(performance.now());
  const holdBack = (event: KeyboardEvent) => {
    if (event.key === "Enter" || event.key === " ") {
      if (event.timeStamp - lastTyped.current < PAUSE_MS) {
        event.preventDefault();
      }
    } else if (event.key.length === 1 || event.key === "Process") {
      lastTyped.current = event.timeStamp;
    }
  };
  return (
    <Modal
      opened
      title={title}
      size="42rem"
      zIndex={500}
      withCloseButton={onClose !== undefined}
      onClose={() => onClose?.()}
    >
      <Stack
        gap="sm"
        tabIndex={-1}
        data-autofocus
        className={classes.decision}
        onKeyDown={holdBack}
        onKeyUp={holdBack}
      >
        {children}
        <Group justify="flex-end" gap="xs">
          {buttons}
        </Group>
      </Stack>
    </Modal>
  );
}
