import type { Command } from "../editing/keys";
import { clear } from "./entering";
import { go, goByEnter, goByTab, selectAll } from "./moving";
import type { Session } from "./Session";
import { addChild, addPart, addSibling, duplicate, remove, retrace, shift } from "./shaping";

/** Carries out a command on the cells. Returns false for one that is about the page around them. */
export function perform(session: Session, command: Command, keepMessage = false): boolean {
  const actions: { [T in Command["type"]]?: (command: Command & { type: T }) => void } = {
    go: ({ to, extend }) => go(session, to, extend),
    tab: ({ back }) => goByTab(session, back),
    enter: () => goByEnter(session),
    shift: ({ to }) => shift(session, to),
    "select-all": () => selectAll(session),
    "add-sibling": () => addSibling(session),
    "add-child": () => addChild(session),
    "add-part": () => addPart(session),
    duplicate: () => duplicate(session),
    remove: () => remove(session),
    clear: () => clear(session),
    undo: () => retrace(session, "undo"),
    redo: () => retrace(session, "redo"),
  };
  const action = actions[command.type] as ((command: Command) => void) | undefined;
  // A message stands until the next key, or past the move that followed the entry that raised it.
  if (action && !keepMessage)
    session.enqueue(() => void (session.state.message && session.update({ message: "" })));
  action?.(command);
  return action !== undefined;
}
