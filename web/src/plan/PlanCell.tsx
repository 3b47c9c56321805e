import { type KeyboardEvent, useRef } from "react";
import { useReadOnly } from "../accounts/ReadOnly";
import type { Change } from "../edits/change";
import { useTyping } from "../fields/useTyping";
import type { Entry } from "./cells";
import { type Command, commandFor } from "./keys";
import classes from "./plan.module.css";

interface Props {
  entry: Entry;
  label: string;
  /** Boxes of one column are reached from each other by Up and Down. */
  column: string;
  /** What the audit has to say of it. */
  remark?: string;
  onChange: (changes: Change[]) => void;
  onCommand: (command: Command) => void;
  onHint: (hint?: string) => void;
  onLeave: () => void;
}

const boxesIn = (scope: Element | null, selector = "") => [
  ...(scope?.querySelectorAll<HTMLTextAreaElement>(`textarea${selector}`) ?? []),
];

export function enter(box?: HTMLTextAreaElement | null) {
  box?.focus();
  box?.select();
}

/** A box that is always ready for typing. Reached by keyboard, its text is selected, as in a spreadsheet. */
export function PlanCell({ entry, label, column, remark, onChange, onCommand, onHint, onLeave }: Props) {
  const readOnly = useReadOnly();
  const dirty = useRef(false);
  const typing = useTyping({
    value: entry.text,
    set: (to, from) => onChange(entry.changes(String(to ?? ""), String(from ?? ""))),
  });
  const save = () => {
    dirty.current = false;
    typing.save();
  };

  const keyDown = (event: KeyboardEvent<HTMLTextAreaElement>) => {
    const box = event.currentTarget;
    if (event.nativeEvent.isComposing) return;
    if (event.key === "F2") return box.setSelectionRange(box.value.length, box.value.length);
    if (event.key === "Escape") {
      if (!dirty.current) onLeave();
      dirty.current = false;
      return typing.drop();
    }
    const caret = { atStart: box.selectionStart === 0, atEnd: box.selectionEnd === box.value.length };
    const command = commandFor(event, { ...caret, typing: dirty.current });
    if (!command) return;
    event.preventDefault();
    const above = boxesIn(box.closest("table"), `[data-column="${CSS.escape(column)}"]`);
    const line = command === "left" || command === "right" ? boxesIn(box.closest("tr")) : above;
    const previous = line[line.indexOf(box) - 1];
    if (command === "fill" && previous && !readOnly) typing.type(previous.value);
    save();
    if (command === "up" || command === "left") enter(previous);
    else if (command === "down" || command === "right") enter(line[line.indexOf(box) + 1]);
    else if (command !== "fill" && !readOnly) onCommand(command);
  };

  return (
    <div
      className={classes.box}
      data-text={typing.text || entry.standIn}
      data-shared={entry.ofFmea || undefined}
    >
      <textarea
        rows={1}
        aria-label={label}
        aria-description={[remark, entry.shared].filter(Boolean).join(" ") || undefined}
        data-column={column}
        readOnly={readOnly}
        placeholder={entry.standIn}
        value={typing.text}
        onChange={({ target }) => {
          dirty.current = true;
          typing.type(target.value);
        }}
        onKeyDown={keyDown}
        onFocus={({ target }) => {
          // A click places the caret after this.
          target.select();
          onHint([remark, entry.shared].filter(Boolean).join(" "));
        }}
        onBlur={() => {
          save();
          onHint();
        }}
      />
    </div>
  );
}
