/** Has what is on the screen fetched afresh when others change it. */
import { analysisKey, queryClient } from "../api/queryClient";
import { editsOf } from "../edits/useEdits";
import { windowCount } from "./others";
import { Pacer } from "./Pacer";

const AT_MOST_EVERY_MS = 500;
/** Around the worksheet, queries feed only the title and badges. In a crowd, those can wait. */
const FRAME_MS_A_WINDOW = 100;

class Freshness {
  private latest = 0;
  /** The versions that the queries and the rows have reached, or are being fetched at. */
  private queried: number;
  private drawn: number;
  private readonly topics = new Set<string>();
  private refreshRows?: () => void;

  private readonly rows = new Pacer(
    () => AT_MOST_EVERY_MS,
    async () => {
      if (this.latest <= this.drawn) return;
      this.drawn = this.latest;
      this.refreshRows?.();
    },
  );

  private readonly queries = new Pacer(
    () => Math.max(AT_MOST_EVERY_MS, this.refreshRows ? FRAME_MS_A_WINDOW * windowCount() : 0),
    () => {
      const topics = this.latest > this.queried ? [[]] : [...this.topics].map((topic) => [topic]);
      this.topics.clear();
      this.queried = Math.max(this.queried, this.latest);
      return Promise.all(topics.map((topic) => refetched(analysisKey(this.id, ...topic))));
    },
  );

  constructor(private readonly id: string) {
    const version = queryClient.getQueryData<{ version: number }>(analysisKey(id, "details"))?.version;
    this.queried = this.drawn = version ?? 0;
    // One's own edit has everything fetched anyway.
    editsOf(id).onSettled((saved) => {
      this.queried = Math.max(this.queried, saved?.version ?? 0);
      this.drawn = Math.max(this.drawn, saved?.version ?? 0);
    });
  }

  /** The worksheet's rows are no query. Returns the function that ends this. */
  feed(refreshRows: () => void): () => void {
    this.refreshRows = refreshRows;
    return () => {
      this.refreshRows = undefined;
    };
  }

  reach(version: number) {
    this.latest = version;
    if (version > this.drawn) this.rows.ask();
    if (version > this.queried) this.queries.ask();
  }

  renew(topic: string) {
    this.topics.add(topic);
    this.queries.ask();
  }

  /** After a break, in which anything may have happened. */
  renewAll(version: number) {
    this.queried = this.drawn = -1;
    this.reach(version);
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
