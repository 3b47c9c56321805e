/** What a key means in a cell of the plan. */
export type Command =
  | "up"
  | "down"
  | "left"
  | "right"
  | "add"
  | "remove"
  | "raise"
  | "lower"
  | "links"
  | "fill"
  | "undo"
  | "redo";

type Press = Pick<KeyboardEvent, "key" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

export interface Caret {
  atStart: boolean;
  atEnd: boolean;
  /** Whether there is unsaved text, which the browser's own undo is for. */
  typing: boolean;
}

/** Arrows leave a cell from the ends of its text, and so at once from one that is wholly selected. */
export function commandFor(
  { key, ctrlKey, metaKey, altKey, shiftKey }: Press,
  caret: Caret,
): Command | undefined {
  const control = ctrlKey || metaKey;
  if (control && !altKey) {
    const letter = key.toLowerCase();
    if (key === "Enter") return "add";
    if (key === "Delete" && !caret.typing) return "remove";
    if (letter === "d") return "fill";
    if (letter === "k") return "links";
    if (letter === "z" && !caret.typing) return shiftKey ? "redo" : "undo";
    return letter === "y" && !caret.typing ? "redo" : undefined;
  }
  if (control || shiftKey) return undefined;
  if (altKey) return key === "ArrowUp" ? "raise" : key === "ArrowDown" ? "lower" : undefined;
  if (key === "Enter" || (key === "ArrowDown" && caret.atEnd)) return "down";
  if (key === "ArrowUp" && caret.atStart) return "up";
  if (key === "ArrowLeft" && caret.atStart) return "left";
  return key === "ArrowRight" && caret.atEnd ? "right" : undefined;
}

export const keyHelp =
  "Enter: down · Shift+Enter: new line · F2: edit the text · Ctrl+Enter: new row · Ctrl+D: as above · Ctrl+K: links · Alt+↑↓: move · Ctrl+Delete: remove · Esc: leave";
