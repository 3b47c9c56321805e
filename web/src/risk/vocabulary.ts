export const verdictNames = {
  "action-required": "Action required",
  "action-recommended": "Action recommended",
  acceptable: "Acceptable",
  unrated: "Unrated",
} as const;
export type Verdict = keyof typeof verdictNames;

export const stageNames = { initial: "Initial", current: "Current", forecast: "Forecast" } as const;
export type Stage = keyof typeof stageNames;

export const stageMeanings: Record<Stage, string> = {
  initial: "before any action",
  current: "after completed actions",
  forecast: "after planned actions too",
};

export const statusNames = {
  open: "Open",
  "decision-pending": "Decision pending",
  "implementation-pending": "Implementation pending",
  completed: "Completed",
  "not-implemented": "Not implemented",
} as const;
export type ActionStatus = keyof typeof statusNames;

export type Priority = "H" | "M" | "L";

/** The keywords of one of the tables above, in order. */
export function keywordsOf<K extends string>(names: Record<K, unknown>): K[] {
  return Object.keys(names) as K[];
}

/** One of the tables above as the options of a select. */
export function optionsOf<K extends string>(names: Record<K, string>): { value: K; label: string }[] {
  return keywordsOf(names).map((value) => ({ value, label: names[value] }));
}
