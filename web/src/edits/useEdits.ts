/** The one way in which a screen alters an analysis. Queues outlive screens, so leaving one loses nothing. */
import { notifications } from "@mantine/notifications";
import { useSyncExternalStore } from "react";
import { may, type Role } from "../accounts/roles";
import { answer, api } from "../api/client";
import { identified } from "../api/identity";
import { analysisKey, queryClient } from "../api/queryClient";
import { EditQueue } from "./EditQueue";
import { claimLeftovers, clientId, keep } from "./outbox";

const GIVE_UP_WAITING_MS = 30_000;

const queues = new Map<string, EditQueue>();
const watchers = new Set<() => void>();
let busy: EditQueue[] = [];

/** For code outside React. Every query under `analysisKey(id)` is fetched afresh after each edit. */
export function editsOf(id: string): EditQueue {
  const known = queues.get(id);
  if (known) {
    return known;
  }
  const queue = new EditQueue({
    clientId,
    keep: (pending) => keep(id, pending),
    allows: () => allows(id),
    send: (body) =>
      answer(
        api.POST("/api/v1/analyses/{id}/edits", {
          params: { path: { id } },
          body,
          signal: AbortSignal.timeout(GIVE_UP_WAITING_MS),
        }),
      ),
  });
  queue.subscribe(noteWhichAreBusy);
  queue.onSettled(() => queryClient.invalidateQueries({ queryKey: analysisKey(id) }));
  queues.set(id, queue);
  return queue;
}

function allows(id: string): boolean {
  const analysis = queryClient.getQueryData<{ role: Role }>(analysisKey(id, "details"));
  const allowed = !analysis || may(analysis, "editor");
  if (!allowed) {
    notifications.show({
      id: "read-only",
      title: "Nothing was changed",
      message: "You may look, but not edit. An owner can make you an editor.",
    });
  }
  return allowed;
}

/** The queue of an analysis. The component is drawn again whenever its state changes. */
export function useEdits(analysisId: string): EditQueue {
  const queue = editsOf(analysisId);
  useSyncExternalStore(queue.subscribe, () => queue.state);
  return queue;
}

/** The queues, of any analysis, that have something unsaved. */
export function useBusyQueues(): EditQueue[] {
  return useSyncExternalStore(watch, () => busy);
}

function watch(watcher: () => void) {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

function noteWhichAreBusy() {
  busy = [...queues.values()].filter(({ state }) => state.pending.length > 0);
  for (const watcher of watchers) {
    watcher();
  }
}

void identified.then(() => claimLeftovers((analysisId, edits) => editsOf(analysisId).adopt(edits)));

addEventListener("beforeunload", (event) => {
  if (busy.length > 0) {
    event.preventDefault();
  }
});
