import { NativeSelect, NumberInput } from "@mantine/core";
import { SchemePicker } from "../scheme/SchemePicker";
import classes from "./import.module.css";
import type { ImportChoices, Preview } from "./useImport";

interface Props {
  preview: Preview;
  choices: ImportChoices;
  onChoose: (values: Partial<ImportChoices>) => void;
}

/** Sheet, header rows and scheme. */
export function ReadingChoices({ preview, choices, onChoose }: Props) {
  const { from, to } = choices.header ?? preview.header;
  const row = (label: string, value: number, header: (row: number) => ImportChoices["header"]) => (
    <NumberInput
      aria-label={label}
      size="xs"
      w="4rem"
      min={1}
      allowDecimal={false}
      allowNegative={false}
      value={value}
      onChange={(typed) =>
        typeof typed === "number" &&
        typed > 0 &&
        typed !== value &&
        onChoose({ header: header(typed), columns: [] })
      }
    />
  );
  return (
    <>
      {preview.sheets.length > 1 && (
        <div className={classes.choice}>
          <span aria-hidden>Sheet</span>
          <NativeSelect
            aria-label="Sheet"
            size="xs"
            maw="11rem"
            data={preview.sheets}
            value={choices.sheet ?? preview.sheet}
            onChange={(event) => onChoose({ sheet: event.target.value, header: null, columns: [] })}
          />
        </div>
      )}
      <div className={classes.choice}>
        <span aria-hidden>Headings in rows</span>
        {row("First row of the headings", from, (first) => ({ from: first, to: first + to - from }))}
        <span aria-hidden>to</span>
        {row("Last row of the headings", to, (last) => ({ from, to: last }))}
      </div>
      <div className={classes.choice}>
        <span aria-hidden>{choices.scheme ? "Scheme" : "Scheme, as detected"}</span>
        <SchemePicker
          label={(choices.scheme ?? preview.scheme)?.name ?? "None yet"}
          name="Scheme"
          onPick={(scheme) => onChoose({ scheme })}
          onDetect={choices.scheme ? () => onChoose({ scheme: null }) : undefined}
        />
      </div>
    </>
  );
}
