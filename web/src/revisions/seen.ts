/**
 * The version of an analysis that this tab's user can be taken to know: the one that they opened, with
 * their own edits of it. Others' edits arrive live, perhaps out of sight, so they do not move it.
 */
import { useEffect, useRef } from "react";
import { editsOf } from "../edits/useEdits";

const keyOf = (id: string) => `faultline.seen.${id}`;

export function seenVersion(id: string): number | undefined {
  const kept = sessionStorage.getItem(keyOf(id));
  return kept === null ? undefined : Number(kept);
}

export function markSeen(id: string, version: number) {
  sessionStorage.setItem(keyOf(id), String(version));
}

/** For a component that is there on every screen of the analysis. */
export function useSeenVersion(id: string, version: number) {
  const opened = useRef<string>(undefined);
  // Only on opening: later, a fetched version can lag behind this tab's own edits.
  useEffect(() => {
    if (opened.current !== id && version < (seenVersion(id) ?? Number.POSITIVE_INFINITY))
      markSeen(id, version);
    opened.current = id;
  }, [id, version]);
  useEffect(
    () =>
      editsOf(id).onSettled((saved) => {
        if (saved && saved.version - 1 === seenVersion(id)) markSeen(id, saved.version);
      }),
    [id],
  );
}
