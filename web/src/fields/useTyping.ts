import { useWindowEvent } from "@mantine/hooks";
import { type KeyboardEvent, useEffect, useRef, useState } from "react";
import type { FieldValue } from "../edits/change";
import type { Stored } from "./stored";

/** Holds what is being typed into a field, and saves it on Enter or on leaving, by whatever way. Escape drops it. */
export function useTyping(field: Stored) {
  const [text, setText] = useState<string>();
  const unsaved = useRef<{ text: string; from: FieldValue; field: Stored }>(undefined);
  const [{ save, drop }] = useState(() => {
    const drop = () => {
      unsaved.current = undefined;
      setText(undefined);
    };
    const save = () => {
      const typed = unsaved.current;
      drop();
      typed?.field.set(typed.text.trim(), typed.from);
    };
    return { save, drop };
  });
  useEffect(() => save, [save]);
  useWindowEvent("beforeunload", save, { capture: true });

  return {
    text: text ?? String(field.value ?? ""),
    save,
    drop,
    type(typed: string) {
      unsaved.current = { text: typed, from: unsaved.current ? unsaved.current.from : field.value, field };
      setText(typed);
    },
    onKeyDown(event: KeyboardEvent, enterSaves = true) {
      if (event.nativeEvent.isComposing) {
        return;
      }
      if (event.key === "Escape") {
        drop();
      } else if (event.key === "Enter" && (enterSaves ? !event.shiftKey && !event.altKey : event.ctrlKey)) {
        event.preventDefault();
        save();
      }
    },
  };
}
