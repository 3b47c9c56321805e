import { Button, Group, Modal, NativeSelect, Radio, Stack } from "@mantine/core";
import { type FormEvent, useState } from "react";
import { keywordsOf } from "../risk/vocabulary";
import { type Form, type Format, formats, forms, type Wanted } from "./choices";

interface Props {
  opened: boolean;
  onClose: () => void;
  onChoose: (wanted: Wanted) => void;
}

export function FormDialog({ opened, onClose, onChoose }: Props) {
  const [form, setForm] = useState<Form>("classic");
  const [format, setFormat] = useState<Format>("xlsx");
  const submit = (event: FormEvent) => {
    event.preventDefault();
    onClose();
    onChoose({ format, form });
  };
  return (
    <Modal opened={opened} onClose={onClose} title="Download in another form" size="34rem">
      <form onSubmit={submit}>
        <Stack>
          <Radio.Group label="Columns" value={form} onChange={(value) => setForm(value as Form)}>
            <Stack gap="sm" mt="xs">
              {keywordsOf(forms).map((each) => (
                <Radio key={each} value={each} label={forms[each].name} description={forms[each].note} />
              ))}
            </Stack>
          </Radio.Group>
          <NativeSelect
            label="File type"
            value={format}
            onChange={(event) => setFormat(event.target.value as Format)}
            data={keywordsOf(formats)
              .filter((each) => formats[each].hasForms)
              .map((value) => ({ value, label: formats[value].name }))}
          />
          <Group justify="flex-end">
            <Button type="submit" size="sm">
              Download
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
