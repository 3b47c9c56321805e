/** Has what is on the screen fetched afresh when others change it. */
import { analysisKey, queryClient } from "../api/queryClient";
import { editsOf } from "../edits/useEdits";
import { Pacer } from "./Pacer";

const AT_MOST_EVERY_MS = 500;

class Freshness {
  /** All that is shown, or being fetched, is at least this new. */
  private shown: number;
  private latest = 0;
  private everything = false;
  private readonly topics = new Set<string>();
  private readonly listeners = new Set<() => void>();
  private readonly pacer = new Pacer(AT_MOST_EVERY_MS, () => this.refetch());

  constructor(private readonly id: string) {
    this.shown = queryClient.getQueryData<{ version: number }>(analysisKey(id, "details"))?.version ?? 0;
    // One's own edit has everything fetched anyway.
    editsOf(id).onSettled((saved) => {
      this.shown = Math.max(this.shown, saved?.version ?? 0);
    });
  }

  /** For what is not fetched by a query under `analysisKey(id)`. */
  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  reach(version: number) {
    this.latest = version;
    if (version > this.shown) this.pacer.ask();
  }

  renew(topic: string) {
    this.topics.add(topic);
    this.pacer.ask();
  }

  /** After a break, in which anything may have happened. */
  renewAll(version: number) {
    this.everything = true;
    this.shown = this.latest = version;
    this.pacer.ask();
  }

  private refetch() {
    const all = this.everything || this.latest > this.shown;
    const keys = all ? [analysisKey(this.id)] : [...this.topics].map((topic) => analysisKey(this.id, topic));
    this.everything = false;
    this.topics.clear();
    this.shown = Math.max(this.shown, this.latest);
    if (all) for (const listener of this.listeners) listener();
    return Promise.all(keys.map(refetched));
  }
}

/** A first fetch that is under way would not be started again, and may be from before the change. */
async function refetched(queryKey: unknown[]) {
  const loading = queryClient.isFetching({ queryKey, predicate: ({ state }) => state.data === undefined });
  await queryClient.invalidateQueries({ queryKey });
  if (loading > 0) await queryClient.invalidateQueries({ queryKey });
}

const known = new Map<string, Freshness>();

export function freshnessOf(id: string): Freshness {
  const freshness = known.get(id) ?? new Freshness(id);
  known.set(id, freshness);
  return freshness;
}
