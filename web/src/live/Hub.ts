import type { LiveEvent, News } from "./events";

const RETRY_AFTER_MS = [200, 500, 1000, 2000];
/** The server sends something every ten seconds. */
const SILENCE_MS = 25_000;
const MOST_ANALYSES = 50;

/** One stream of events for any number of tabs. It is opened afresh when it breaks or a tab comes. */
export class Hub {
  private readonly tabs = new Map<MessagePort, string>();
  private stream?: EventSource;
  private timer?: ReturnType<typeof setTimeout>;
  private failures = 0;

  /** A tab sends the id of the analysis that it shows, or null. */
  serve(tab: MessagePort) {
    tab.onmessage = ({ data: analysis }: MessageEvent<string | null>) => {
      this.tabs.delete(tab);
      if (analysis !== null) this.tabs.set(tab, analysis);
      if (analysis !== null || this.tabs.size === 0) this.open();
    };
  }

  private open() {
    this.close();
    const analyses = [...new Set([...this.tabs.values()].reverse())].slice(0, MOST_ANALYSES);
    if (analyses.length === 0) return;
    const query = new URLSearchParams(analyses.map((id) => ["analysis", id]));
    this.stream = new EventSource(`/api/v1/events?${query}`);
    this.stream.onmessage = ({ data }) => this.hear(JSON.parse(data));
    this.stream.onerror = () => this.lose();
    this.after(SILENCE_MS, () => this.lose());
  }

  private hear(event: LiveEvent | { type: "ping" }) {
    this.failures = 0;
    this.after(SILENCE_MS, () => this.lose());
    if (event.type === "ping") return;
    for (const [tab, analysis] of this.tabs) {
      if (analysis !== event.analysis) continue;
      tab.postMessage(event satisfies News);
      if (event.type === "gone") this.tabs.delete(tab);
    }
  }

  /** The browser's own retry would give up for good at the first 503. */
  private lose() {
    this.close();
    for (const tab of this.tabs.keys()) tab.postMessage({ type: "lost" } satisfies News);
    const wait = RETRY_AFTER_MS[this.failures++] ?? 3000;
    this.after(wait * (0.5 + Math.random()), () => this.open());
  }

  private close() {
    clearTimeout(this.timer);
    this.stream?.close();
  }

  private after(delay: number, act: () => void) {
    clearTimeout(this.timer);
    this.timer = setTimeout(act, delay);
  }
}
