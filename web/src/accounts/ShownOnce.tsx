import { Button, CopyButton, Group, Modal, Stack, TextInput } from "@mantine/core";
import type { ReactNode } from "react";

interface Props {
  title: string;
  label: string;
  secret: string;
  onClose: () => void;
  children: ReactNode;
}

/** A link or a token, which the server cannot show a second time. */
export function ShownOnce({ title, label, secret, onClose, children }: Props) {
  return (
    <Modal opened onClose={onClose} closeOnClickOutside={false} size="44rem" title={title}>
      <Stack gap="sm">
        <p>{children}</p>
        <Group gap="xs" align="end" wrap="nowrap">
          <TextInput
            readOnly
            data-autofocus
            flex={1}
            label={label}
            description="Copy it now: it is not shown again."
            value={secret}
            onFocus={({ target }) => target.select()}
          />
          {isSecureContext && (
            <CopyButton value={secret}>
              {({ copied, copy }) => (
                <Button size="sm" w="5.5rem" onClick={copy}>
                  {copied ? "Copied" : "Copy"}
                </Button>
              )}
            </CopyButton>
          )}
        </Group>
      </Stack>
    </Modal>
  );
}
