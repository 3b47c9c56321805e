import { NativeSelect, NumberInput, Textarea } from "@mantine/core";
import { VerdictMark } from "../risk/badges";
import type { Scheme, Zone } from "../risk/scheme";
import { optionsOf, verdictNames } from "../risk/vocabulary";

/** What each part of the editor is given. `alter` takes any object within the scheme, and its new values. */
export interface PartProps {
  scheme: Scheme;
  alter: <T extends object>(part: T, values: Partial<T>) => void;
}

interface Input<T> {
  label: string;
  value: T;
  onChange: (value: T) => void;
}

export function Wording({ label, value, onChange }: Input<string>) {
  return (
    <Textarea
      aria-label={label}
      size="xs"
      autosize
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

/** A whole number; undefined while the box is empty. */
export function Limit({ label, value, onChange }: Input<number | undefined>) {
  return (
    <NumberInput
      aria-label={label}
      size="xs"
      w="5.5rem"
      hideControls
      allowDecimal={false}
      allowNegative={false}
      value={value ?? ""}
      onChange={(typed) => onChange(typed === "" ? undefined : Number(typed))}
    />
  );
}

const verdicts = optionsOf(verdictNames)
  .filter(({ value }) => value !== "unrated")
  .map(({ value, label }) => ({
    value,
    label: label.replace(/^Action (.)/, (_, first) => first.toUpperCase()),
  }));

export function VerdictSelect({ label, value, onChange }: Input<Zone>) {
  return (
    <div data-verdict={value}>
      <NativeSelect
        aria-label={label}
        size="xs"
        data={verdicts}
        value={value}
        leftSection={<VerdictMark verdict={value} />}
        leftSectionPointerEvents="none"
        leftSectionWidth="1.4rem"
        rightSectionWidth="1.2rem"
        styles={{ input: { background: "var(--risk-wash)", color: "var(--risk-ink)", minWidth: "8.8rem" } }}
        onChange={(event) => onChange(event.target.value as Zone)}
      />
    </div>
  );
}
