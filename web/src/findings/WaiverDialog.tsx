import { Button, Group, Modal, Stack, TextInput } from "@mantine/core";
import { useState } from "react";
import type { Finding } from "./finding";

interface Props {
  finding: Finding;
  onWaive: (reason: string) => void;
  onClose: () => void;
}

export function WaiverDialog({ finding, onWaive, onClose }: Props) {
  const [reason, setReason] = useState("");
  return (
    <Modal opened onClose={onClose} returnFocus={false} title="Waive this finding">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (reason.trim() !== "") onWaive(reason.trim());
        }}
      >
        <Stack gap="sm">
          <p>{finding.message}</p>
          <TextInput
            data-autofocus
            required
            withAsterisk={false}
            label="Why it can stand"
            description={`The waiver holds for the rule ${finding.rule} on ${finding.subject || "this row"}.`}
            value={reason}
            onChange={({ target }) => setReason(target.value)}
          />
          <Group justify="end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit">Waive</Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
