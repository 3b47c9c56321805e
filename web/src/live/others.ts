/** The other windows that are open on the analysis that this one shows. */
import { useSyncExternalStore } from "react";
import { pageAccount } from "../api/identity";
import type { Position, Presence } from "./events";
import { thisWindow } from "./whereabouts";

export interface Other {
  key: string;
  name: string;
  initials: string;
  position: Position;
}

/** Moves come in bunches, which are drawn as one. */
const GATHER_MS = 40;

const windows = new Map<string, Other>();
/** Without accounts, windows go by the order in which this one met them. */
const numbers = new Map<string, number>();
const listeners = new Set<() => void>();
let others: Other[] = [];
let gathering = false;

export function note({ window, person, position }: Presence) {
  const key = `${person?.id}/${window}`;
  if (window === thisWindow) return;
  if (position) windows.set(key, { key, position, ...namesOf(window, person) });
  else windows.delete(key);
  publish();
}

export function forgetOthers() {
  windows.clear();
  publish();
}

function namesOf(window: string, person: Presence["person"]) {
  if (!person) {
    const number = numbers.get(window) ?? numbers.size + 2;
    numbers.set(window, number);
    return { name: `Window ${number}`, initials: `W${number}` };
  }
  const [first = "", ...rest] = person.name.trim().split(/\s+/);
  return {
    name: person.id === pageAccount() ? "You, in another window" : person.name,
    initials: [first, rest.at(-1) ?? ""].map(([letter = ""]) => letter.toUpperCase()).join(""),
  };
}

function publish() {
  if (gathering) return;
  gathering = true;
  setTimeout(() => {
    gathering = false;
    others = [...windows.values()].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    for (const listener of listeners) listener();
  }, GATHER_MS);
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** With this one. */
export const windowCount = () => windows.size + 1;

export const useOthers = (): Other[] => useSyncExternalStore(subscribe, () => others);
