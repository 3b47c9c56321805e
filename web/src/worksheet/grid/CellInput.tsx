import {
  type ClipboardEvent,
  type KeyboardEvent,
  type Ref,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from "react";
import { familyOfMode } from "../../risk/scheme";
import { readBlock } from "../editing/clipboard";
import { type Command, commandFor, isComposing } from "../editing/keys";
import { type Surroundings, viewOf } from "../model/cellView";
import { nameOf } from "../model/column";
import { columnAt, lineAt } from "../model/cursor";
import type { Entry } from "../session/Entry";
import { clear, copy, pasteBlock } from "../session/entering";
import { collapse } from "../session/moving";
import { perform } from "../session/perform";
import type { Session } from "../session/Session";
import { useEntryState } from "../session/useSession";
import { useSuggestions } from "../useSuggestions";
import classes from "./grid.module.css";
import { ACTIVE_CELL } from "./Row";
import { GRID } from "./Table";

interface Props {
  analysisId: string;
  session: Session;
  entry: Entry;
  around: Surroundings;
  /** For the commands that open something around the grid. */
  onCommand: (command: Command) => void;
  ref: Ref<{ place: () => void }>;
}

const LIST = "worksheet-suggestions";

/** The one text input. It lies over the active cell, unseen until something is typed. */
export function CellInput({ analysisId, session, entry, around, onCommand, ref }: Props) {
  const { typing, text, highlighted } = useEntryState(entry);
  const { here } = session;
  const column = here && columnAt(here.sheet, here.spot);
  const offers = useSuggestions(
    analysisId,
    typing === "no" ? undefined : column,
    text,
    highlighted !== undefined,
  );
  const frame = useRef<HTMLDivElement>(null);
  const escaped = useRef(false);

  const place = () =>
    frame.current && entry.input && placeOverCell(frame.current, entry.input, entry.state.typing !== "no");
  useImperativeHandle(ref, () => ({ place }));
  useLayoutEffect(() => void place());
  useEffect(() => {
    document.getElementById(`${LIST}-${highlighted}`)?.scrollIntoView({ block: "nearest" });
  }, [highlighted]);
  useEffect(() => {
    const warn = (event: Event) => (entry.state.text !== "" || session.state.busy) && event.preventDefault();
    const reclaim = (event: globalThis.KeyboardEvent) => isStray(event) && entry.focus();
    entry.focus();
    window.addEventListener("beforeunload", warn);
    window.addEventListener("keydown", reclaim);
    return () => {
      window.removeEventListener("keydown", reclaim);
      window.removeEventListener("beforeunload", warn);
      entry.commit();
    };
  }, [session, entry]);

  /** Until Alt+Down steps into the list, no key does anything other than it would without one. */
  const inList = (event: KeyboardEvent): boolean => {
    const at = entry.state.highlighted;
    if (at === undefined || isComposing(event.nativeEvent)) return false;
    if (event.key === "ArrowDown") entry.highlight(Math.max(0, Math.min(offers.length - 1, at + 1)));
    else if (event.key === "ArrowUp") entry.highlight(Math.max(0, at - 1));
    else if (event.key === "Escape" && entry.state.text !== "") entry.highlight(undefined);
    else return false;
    return true;
  };

  const carryOut = (command: Command) => {
    const open = entry.state.typing !== "no";
    const at = entry.state.highlighted;
    if (session.readOnly && ["edit", "open", "line-break"].includes(command.type)) return session.refuse();
    if (command.type === "edit") return entry.amend();
    if (command.type === "line-break" && open) return entry.breakLine();
    if (command.type === "cancel") return open ? entry.cancel() : collapse(session);
    if (command.type === "open" && (open || column?.type === "choice" || column?.field === "text")) {
      return entry.highlight(0);
    }
    entry.commit(at === undefined ? undefined : offers[at]);
    // Enter on a suggestion takes it and stays, so that the cell can be looked at before going on.
    if (at !== undefined && command.type === "enter") return;
    if (!perform(session, command, open)) onCommand(command);
  };

  const keyDown = (event: KeyboardEvent) => {
    const leaves = escaped.current && event.key === "Tab";
    if (event.key !== "Shift") escaped.current = event.key === "Escape" && entry.state.typing === "no";
    const command: Command | undefined = leaves
      ? { type: "leave" }
      : commandFor(event.nativeEvent, entry.state.typing);
    const listed = inList(event);
    if (session.readOnly && !command && isTyping(event.nativeEvent)) session.refuse();
    if (!listed && !command) return;
    event.preventDefault();
    // A menu that this key opens would take the same key for one pressed outside it.
    event.stopPropagation();
    if (command && !listed) carryOut(command);
  };

  const copied = (event: ClipboardEvent) => {
    if (entry.state.typing !== "no") return;
    event.preventDefault();
    let inEvent = true;
    const failed = () => session.update({ message: "The rows had to be fetched first. Copy them again." });
    copy(
      session,
      (each, line) =>
        viewOf(each, line, { ...around, figures: session.state.sheet?.window.figures ?? around.figures })
          .text,
      async (block) =>
        inEvent
          ? event.clipboardData.setData("text/plain", block)
          : navigator.clipboard.writeText(block).catch(failed),
    );
    if (event.type === "cut" && !session.state.busy) clear(session);
    inEvent = false;
  };

  const pasted = (event: ClipboardEvent) => {
    if (entry.state.typing !== "no") return;
    event.preventDefault();
    const block = event.clipboardData.getData("text/plain");
    if (block !== "") pasteBlock(session, readBlock(block));
  };

  const listed = typing !== "no" && offers.length > 0;
  const line = here && lineAt(here.sheet, here.spot);
  const value = column && line && viewOf(column, line, around).text;
  return (
    <div ref={frame} className={classes.editor} data-open={typing !== "no" || undefined}>
      <textarea
        ref={(input) => {
          entry.input = input ?? entry.input;
        }}
        rows={1}
        readOnly={session.readOnly}
        tabIndex={-1}
        dir="auto"
        autoComplete="off"
        aria-label={column && line ? `${nameOf(column)}, row ${line.row + 1}: ${value || "empty"}` : "Cell"}
        aria-controls={listed ? LIST : GRID}
        aria-autocomplete="list"
        aria-activedescendant={listed && highlighted !== undefined ? `${LIST}-${highlighted}` : undefined}
        onKeyDown={keyDown}
        onInput={(event) => entry.typed((event.nativeEvent as InputEvent).isComposing)}
        onCompositionEnd={() => entry.composed()}
        onBlur={(event) => document.activeElement !== event.currentTarget && entry.commit()}
        onCopy={copied}
        onCut={copied}
        onPaste={pasted}
      />
      {listed && (
        <div className={classes.offers}>
          <div
            id={LIST}
            role="listbox"
            aria-label="Suggestions"
            onMouseDown={(event) => event.preventDefault()}
          >
            {offers.map((offer, index) => (
              <div
                key={offer}
                id={`${LIST}-${index}`}
                role="option"
                tabIndex={-1}
                aria-selected={index === highlighted}
                onMouseDown={() => entry.commit(offer)}
              >
                {offer}
                {column?.id === "mode" && <i>{familyOfMode(around.scheme, offer)?.name}</i>}
              </div>
            ))}
          </div>
          <small>{highlighted === undefined ? "Alt+↓ to choose" : "Enter or Tab takes it"}</small>
        </div>
      )}
    </div>
  );
}

/** A letter typed after a click on a button or on the page is meant for the cell. */
function isStray(event: globalThis.KeyboardEvent): boolean {
  const idle = event.target instanceof Element && event.target.matches("body, main, button, a");
  return isTyping(event) && idle && !document.querySelector("[role=dialog], [role=menu]");
}

function isTyping({ key, ctrlKey, metaKey }: globalThis.KeyboardEvent): boolean {
  return (/^\S$/u.test(key) || key === "Process") && !ctrlKey && !metaKey;
}

/** It follows the cell even while unseen, since an input method opens its window where the input is. */
function placeOverCell(editor: HTMLElement, input: HTMLTextAreaElement, open: boolean): void {
  const frame = (editor.parentElement as HTMLElement).getBoundingClientRect();
  const cell = document.getElementById(ACTIVE_CELL)?.getBoundingClientRect();
  const head = document.querySelector(`#${GRID} thead`)?.getBoundingClientRect().height ?? 0;
  if (!cell) return;
  const top = Math.min(Math.max(cell.top - frame.top, head), frame.height - 28);
  const width = open && input.value.length > 3 ? Math.max(cell.width, 170) : cell.width;
  const left = Math.max(0, Math.min(cell.left - frame.left, frame.width - width));
  Object.assign(editor.style, { top: `${top}px`, left: `${left}px`, width: `${width}px` });
  if (!open) return;
  input.style.height = "0";
  const height = Math.min(
    Math.max(input.scrollHeight, Math.min(cell.bottom - frame.top - top, 120)),
    frame.height - head,
  );
  input.style.height = `${height}px`;
  editor.style.top = `${Math.min(top, frame.height - height)}px`;
  editor.toggleAttribute("data-low", top + height + 220 > frame.height && top > 220);
  editor.toggleAttribute("data-far", left + 640 > frame.width);
}
