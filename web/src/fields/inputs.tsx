import { NativeSelect, type NativeSelectProps, Textarea, type TextareaProps, TextInput } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { useRef, useState } from "react";
import { ForEditors, useReadOnly } from "../accounts/ReadOnly";
import type { Stored } from "./stored";
import { useTyping } from "./useTyping";

/** For a viewer, an input shows its text, and invites no typing. */
function useViewing() {
  return useReadOnly()
    ? { readOnly: true, variant: "filled", placeholder: undefined, rightSection: undefined }
    : {};
}

/** Text that grows with its content. In `prose`, Enter starts a new line; elsewhere it saves. */
export function TextField({ field, prose, ...props }: { field: Stored; prose?: boolean } & TextareaProps) {
  const typing = useTyping(field);
  const viewing = useViewing();
  return (
    <Textarea
      autosize
      {...props}
      {...viewing}
      value={typing.text}
      onChange={(event) => typing.type(event.target.value)}
      onKeyDown={(event) => typing.onKeyDown(event, !prose)}
      onBlur={typing.save}
    />
  );
}

export function DateField({ field, label, size }: { field: Stored; label: string; size?: string }) {
  const typing = useTyping(field);
  const viewing = useViewing();
  const keyIsDown = useRef(false);
  // Half a date reads as none at all, and must not wipe out the one that is there.
  const dropIfPartial = (input: HTMLInputElement) => {
    if (!input.validity.valid) {
      typing.drop();
      input.value = String(field.value ?? "");
    }
  };
  return (
    <TextInput
      type="date"
      min="1900-01-01"
      max="9999-12-31"
      label={label}
      size={size}
      {...viewing}
      value={typing.text}
      onChange={({ target }) => {
        typing.type(target.value);
        const pickedFromCalendar = !keyIsDown.current && target.validity.valid;
        if (pickedFromCalendar) {
          typing.save();
        }
      }}
      onKeyDown={(event) => {
        keyIsDown.current = true;
        if (event.key === "Enter") {
          dropIfPartial(event.currentTarget);
        }
        typing.onKeyDown(event);
      }}
      onKeyUp={() => {
        keyIsDown.current = false;
      }}
      onBlur={({ target }) => {
        keyIsDown.current = false;
        dropIfPartial(target);
        typing.save();
      }}
    />
  );
}

interface ChoiceProps extends Omit<NativeSelectProps, "data"> {
  field: Stored;
  /** The value "" stands for none. */
  options: { value: string | number; label: string }[];
}

const CHOOSING_MS = 900;

/**
 * A stored value that is not among the options is shown as it is, and never as one of them. Options
 * that the arrow keys only pass over are not saved.
 */
export function ChoiceField({ field, options, ...props }: ChoiceProps) {
  const viewing = useViewing();
  const [passing, setPassing] = useState<string>();
  const save = useDebouncedCallback(
    (chosen: string) => {
      setPassing(undefined);
      field.set(options.find((option) => String(option.value) === chosen)?.value ?? null);
    },
    { delay: CHOOSING_MS, flushOnUnmount: true },
  );
  const keyIsDown = useRef(false);
  const value = passing ?? String(field.value ?? "");
  const known = options.map((option) => ({ ...option, value: String(option.value) }));
  const stray = known.some((option) => option.value === value)
    ? []
    : [{ value, label: `“${value}”, not in the scheme` }];
  const data = [...known, ...stray];
  return (
    <NativeSelect
      {...props}
      {...(viewing.readOnly && { variant: viewing.variant, rightSection: <span /> })}
      data={viewing.readOnly ? data.filter((option) => option.value === value) : data}
      value={value}
      onKeyDown={() => {
        keyIsDown.current = true;
      }}
      onKeyUp={() => {
        keyIsDown.current = false;
      }}
      onBlur={() => {
        keyIsDown.current = false;
        save.flush();
      }}
      onChange={({ target }) => {
        setPassing(target.value);
        save(target.value);
        if (!keyIsDown.current) save.flush();
      }}
    />
  );
}

/** An empty box whose text, once entered, makes something new. */
export function NewEntry({ onAdd, ...props }: { onAdd: (text: string) => void } & TextareaProps) {
  return (
    <ForEditors>
      <TextField {...props} field={{ value: null, set: (text) => text && onAdd(String(text)) }} />
    </ForEditors>
  );
}
