import type { Schemas } from "../api/client";

export type Position = Schemas["WindowPosition"];

/** Where another window is. It has no person without accounts, and no position once it has left. */
export interface Presence {
  window: string;
  person: Schemas["Author"] | null;
  position: Position | null;
}

/** What the server's stream says about one analysis. */
export type LiveEvent = { analysis: string } & (
  | { type: "ready" | "version"; version: number }
  | { type: "topic"; topic: string }
  | ({ type: "presence" } & Presence)
  | { type: "gone" }
);

/** What a tab is told: events, or that the stream has broken and is being opened again. */
export type News = LiveEvent | { type: "lost" };
