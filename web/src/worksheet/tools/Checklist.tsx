import { Button, Checkbox, Group, Modal, Stack } from "@mantine/core";

interface Props {
  title: string;
  help?: string;
  options: readonly { value: string; label: string }[];
  ticked: readonly string[];
  onTick: (value: string, ticked: boolean) => void;
  onClose: () => void;
}

/** Each tick is saved as it is made; Enter and Escape both close. */
export function Checklist({ title, help, options, ticked, onTick, onClose }: Props) {
  return (
    <Modal opened onClose={onClose} returnFocus={false} title={title}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onClose();
        }}
      >
        <Stack gap="xs">
          {help && <p>{help}</p>}
          {options.map(({ value, label }, index) => (
            <Checkbox
              key={value}
              data-autofocus={index === 0 || undefined}
              label={label}
              checked={ticked.includes(value)}
              onChange={({ target }) => onTick(value, target.checked)}
            />
          ))}
          <Group justify="end">
            <Button type="submit">Done</Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
