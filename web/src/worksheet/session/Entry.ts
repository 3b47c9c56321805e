/**
 * The text being typed. It lives in one real text input that always has the focus, so an input
 * method starts composing with the first key, and it belongs to no cell until it is committed.
 */
import { mayContinue, rankNamed } from "../../rating/scales";
import type { Typing } from "../editing/keys";
import { textFor } from "../editing/values";
import { showsNode } from "../model/column";
import { columnAt, spanAt } from "../model/cursor";
import { fieldOf } from "../model/tree";
import { type Beginning, type } from "./entering";
import { collapse } from "./moving";
import type { Here, Session } from "./Session";
import { retrace } from "./shaping";

export interface EntryState {
  typing: Typing;
  text: string;
  /** The place in the list of suggestions, once the user has stepped into it. */
  highlighted: number | undefined;
}

const AT_REST: EntryState = { typing: "no", text: "", highlighted: undefined };

/** A digit that may be the start of "10" or "1 in 400" is saved after this pause, and stays open. */
const SAVES_AFTER = 350;
/** After this long, a digit that makes no rank with the one before is a change of mind. */
const STANDS_AFTER = 1200;

export class Entry {
  state = AT_REST;
  input: HTMLTextAreaElement | null = null;
  private altered = false;
  private beginning: Beginning = {};
  /** Set while F2 waits for the cursor to reach the cell whose text it is to bring up. */
  private amendment: object | undefined;
  private pause: ReturnType<typeof setTimeout> | undefined;
  private savedEarly = 0;
  private lastKey = 0;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly session: Session) {}

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  focus = (): void => this.input?.focus({ preventScroll: true });

  /** The input's text has changed. */
  typed(composing: boolean): void {
    const before = this.state;
    // Some browsers report the end of a composition after its text has been committed.
    if (before.typing === "no" && !this.input?.value) return;
    const typing = before.typing === "no" ? "replacing" : before.typing;
    this.altered = true;
    this.set({ typing, text: this.input?.value ?? "", highlighted: undefined });
    if (before.typing === "no") this.comeToCursor();
    clearTimeout(this.pause);
    if (!composing && typing === "replacing") this.takeDigits(before.text);
    this.lastKey = performance.now();
  }

  /** A composition that ends in nothing leaves the cell as it was. */
  composed(): void {
    if (this.state.typing === "replacing" && !this.input?.value) this.cancel();
    else this.typed(false);
  }

  /** Brings up the cell's text to be altered. While typing, it switches what the arrows do. */
  amend(): void {
    if (this.session.readOnly) {
      this.session.refuse();
      return;
    }
    if (this.state.typing !== "no") {
      this.set({ ...this.state, typing: this.state.typing === "amending" ? "replacing" : "amending" });
      return;
    }
    const amendment = {};
    this.amendment = amendment;
    this.set({ ...AT_REST, typing: "amending" });
    this.comeToCursor();
    this.session.run((here) => {
      if (this.amendment !== amendment) return;
      this.amendment = undefined;
      if (columnAt(here.sheet, here.spot).field === undefined) this.cancel();
      else this.show(this.textIn(here) + this.state.text);
    });
  }

  /** Steps into the list of suggestions, opening the cell if need be. */
  highlight(index: number | undefined): void {
    if (this.state.typing === "no") this.begin();
    const typing = this.state.typing === "no" ? "replacing" : this.state.typing;
    this.set({ ...this.state, typing, highlighted: index });
  }

  breakLine(): void {
    const { input } = this;
    input?.setRangeText("\n", input.selectionStart, input.selectionEnd, "end");
    this.typed(false);
  }

  /** @param chosen a suggestion or a rank to take in place of what was typed */
  commit(chosen?: string): void {
    const { altered, amendment, beginning } = this;
    const { text } = this.state;
    this.close();
    if (chosen !== undefined) type(this.session, chosen, beginning);
    else if (altered) type(this.session, amendment ? (here) => this.textIn(here) + text : text, beginning);
  }

  /** Drops the text, and takes back a digit that was saved on the way. */
  cancel(): void {
    for (let step = 0; step < this.savedEarly; step++) retrace(this.session, "undo");
    this.close();
  }

  private close(): void {
    clearTimeout(this.pause);
    this.savedEarly = 0;
    this.altered = false;
    this.beginning = {};
    this.amendment = undefined;
    if (this.input) this.input.value = "";
    if (this.state !== AT_REST) this.set(AT_REST);
  }

  private comeToCursor(): void {
    collapse(this.session);
    this.session.run(() => this.session.update({ reveals: this.session.state.reveals + 1 }));
    this.begin();
  }

  private begin(): void {
    const beginning: Beginning = {};
    this.beginning = beginning;
    this.session.run((here) => {
      beginning.here = here;
    });
  }

  private takeDigits(before: string): void {
    const { here, scheme, state } = this.session;
    const column = here && columnAt(here.sheet, here.spot);
    const scale = column?.type === "rating" ? scheme[column.factor] : undefined;
    if (!/^\p{Nd}+$/u.test(this.state.text)) return;
    if (state.busy) {
      this.pause = setTimeout(() => this.takeDigits(""), SAVES_AFTER);
      return;
    }
    if (!scale) return;
    const stood = rankNamed(scale, before) && performance.now() - this.lastKey > STANDS_AFTER;
    if (stood && !rankNamed(scale, this.state.text)) this.show(this.state.text.slice(before.length));
    const { text } = this.state;
    if (!rankNamed(scale, text)) return;
    const open =
      mayContinue(scale, text.normalize("NFKC")) || (scale === scheme.occurrence && scheme.occurrenceTables);
    if (open) this.pause = setTimeout(() => this.saveEarly(text), SAVES_AFTER);
    else this.commit();
  }

  private saveEarly(text: string): void {
    const { edits, state } = this.session;
    if (state.busy) return;
    type(this.session, text, this.beginning);
    this.begin();
    this.savedEarly += this.session.edits - edits;
  }

  private textIn({ sheet, spot }: Here): string {
    const column = columnAt(sheet, spot);
    const { node } = spanAt(sheet, spot);
    const value = column.field && showsNode(column, node) ? fieldOf(node, column.field) : null;
    return (
      this.session.state.refused.get(`${node?.id}/${column.id}`)?.text ??
      textFor(column, value, this.session.scheme)
    );
  }

  private show(text: string): void {
    if (this.input) this.input.value = text;
    this.set({ ...this.state, text });
  }

  private set(state: EntryState): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
