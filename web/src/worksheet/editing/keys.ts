/** What a key press means in the grid. */

export type Direction = "up" | "down" | "left" | "right";
export type Jump = "line-start" | "line-end" | "top" | "bottom" | "page-up" | "page-down";
export type Shift = "up" | "down" | "in" | "out";

export type Command =
  | { type: "go"; to: Direction | Jump; extend: boolean }
  | { type: "tab"; back: boolean }
  | { type: "enter" }
  | { type: "shift"; to: Shift }
  | { type: "add-sibling" | "add-child" | "add-part" | "duplicate" | "remove" | "clear" | "select-all" }
  | { type: "undo" | "redo" | "comments" }
  | { type: "edit" | "cancel" | "line-break" | "open" | "menu" | "find" | "findings" | "leave" | "help" };

/** As in a spreadsheet: arrows end text that was typed over a cell, but move the caret after F2. */
export type Typing = "no" | "replacing" | "amending";

export interface KeyPress {
  key: string;
  ctrlKey: boolean;
  metaKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
  isComposing?: boolean;
  keyCode?: number;
}

const ARROWS: Record<string, Direction> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
};
const SHIFTS = { up: "up", down: "down", left: "out", right: "in" } as const;
const ENDS = { up: "top", down: "bottom", left: "line-start", right: "line-end" } as const;

/** Safari ends the composition before it reports the key that ended it, but still gives 229. */
export function isComposing(press: KeyPress): boolean {
  return press.isComposing === true || press.keyCode === 229;
}

/** Undefined where the key belongs to the text input or to the browser. */
export function commandFor(press: KeyPress, typing: Typing): Command | undefined {
  if (isComposing(press)) return undefined;
  const control = press.ctrlKey || press.metaKey;
  // AltGr, which types letters on many keyboards, is reported as Ctrl with Alt.
  if (control && press.altKey) return undefined;
  return (
    atAnyTime(press, control) ??
    (typing === "no" ? atRest(press, control) : whileTyping(press, control, typing))
  );
}

function atAnyTime({ key, altKey, shiftKey }: KeyPress, control: boolean): Command | undefined {
  if (key === "Enter" && control) return { type: shiftKey ? "add-child" : "add-sibling" };
  if (key === "Enter" && altKey) return { type: "line-break" };
  if (key === "Enter") return shiftKey ? { type: "go", to: "up", extend: false } : { type: "enter" };
  if (key === "Tab" && !control && !altKey) return { type: "tab", back: shiftKey };
  if (key === "ArrowDown" && altKey && !shiftKey) return { type: "open" };
  if (key === "Escape") return { type: "cancel" };
  if (key === "F1") return { type: "help" };
  if (key === "F2") return { type: shiftKey ? "comments" : "edit" };
  if (key === "F6") return { type: "leave" };
  if (key === "F8") return { type: "findings" };
  if (control && key.toLowerCase() === "f") return { type: "find" };
  if (control && key.toLowerCase() === "d") return { type: "duplicate" };
  return undefined;
}

function whileTyping(press: KeyPress, control: boolean, typing: Typing): Command | undefined {
  const { key, altKey, shiftKey } = press;
  if (altKey || shiftKey) return undefined;
  if (control) return typing === "replacing" && key.toLowerCase() === "z" ? { type: "undo" } : undefined;
  const to = key.startsWith("Page") ? jumpFor(key, false) : typing === "replacing" && ARROWS[key];
  return to ? { type: "go", to, extend: false } : undefined;
}

function atRest(press: KeyPress, control: boolean): Command | undefined {
  const { key, altKey, shiftKey } = press;
  const arrow = ARROWS[key];
  if (altKey) return arrow && shiftKey ? { type: "shift", to: SHIFTS[arrow] } : undefined;
  const to = arrow ? (control ? ENDS[arrow] : arrow) : jumpFor(key, control);
  if (to) return { type: "go", to, extend: shiftKey };
  if (key === "Delete" || key === "Backspace") return { type: control ? "remove" : "clear" };
  if (key === "ContextMenu" || (key === "F10" && shiftKey)) return { type: "menu" };
  if (!control) return undefined;
  const letter = key.toLowerCase();
  if (letter === "z") return { type: shiftKey ? "redo" : "undo" };
  if (letter === "y") return { type: "redo" };
  return letter === "a" ? { type: "select-all" } : undefined;
}

function jumpFor(key: string, control: boolean): Jump | undefined {
  if (key === "Home") return control ? "top" : "line-start";
  if (key === "End") return control ? "bottom" : "line-end";
  if (control) return undefined;
  return key === "PageUp" ? "page-up" : key === "PageDown" ? "page-down" : undefined;
}
