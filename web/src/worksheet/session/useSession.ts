import { useSyncExternalStore } from "react";
import type { Entry, EntryState } from "./Entry";
import type { Session, State } from "./Session";

export const useSessionState = (session: Session): State =>
  useSyncExternalStore(session.subscribe, () => session.state);

export const useEntryState = (entry: Entry): EntryState =>
  useSyncExternalStore(entry.subscribe, () => entry.state);
