import {
  type ActionStatus,
  keywordsOf,
  type Stage,
  stageNames,
  statusNames,
  type Verdict,
  verdictNames,
} from "../risk/vocabulary";

export function analysisPath(id: string, tab = "worksheet"): string {
  return `/analyses/${encodeURIComponent(id)}/${tab}`;
}

export const FINDINGS_OPEN = "#findings";

/** The worksheet, with the list of findings beside it. */
export const findingsPath = (id: string) => analysisPath(id) + FINDINGS_OPEN;

/** Which rows of the worksheet a link means. All that is given must hold. */
export interface RowLink {
  /** Not a filter: the id of the risk (a cause, or a mode with none) or other node to scroll to and select. */
  risk?: string;
  /** The ratings that verdict, severity, occurrence and disagree go by; the initial ones where absent. */
  stage?: Stage;
  verdict?: Verdict;
  /** Any of these ranks. A class or level is given as its ranks. */
  severity?: number[];
  occurrence?: number[];
  /** Only risks whose RPN and Action Priority disagree. */
  disagree?: boolean;
  /** Only risks with an action of this status. */
  status?: ActionStatus;
  /** Only risks with an overdue action. */
  overdue?: boolean;
  /** Only risks whose mode is tagged with the family of this id. */
  family?: string;
}

export function rowsPath(analysisId: string, link: RowLink): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(link)) {
    if (value !== undefined && value !== false && String(value) !== "") {
      query.set(name, String(value));
    }
  }
  return analysisPath(analysisId) + (query.size > 0 ? `?${query}` : "");
}

/** Reads the query of a worksheet address, leaving out what it does not understand. */
export function parseRowLink(search: string): RowLink {
  const query = new URLSearchParams(search);
  const choice = <K extends string>(name: string, names: Record<K, string>) =>
    keywordsOf(names).find((keyword) => keyword === query.get(name));
  const ranks = (name: string) => query.get(name)?.match(/\d+/g)?.map(Number);
  const flag = (name: string) => query.get(name) === "true" || undefined;
  const link: RowLink = {
    risk: query.get("risk") || undefined,
    stage: choice("stage", stageNames),
    verdict: choice("verdict", verdictNames),
    severity: ranks("severity"),
    occurrence: ranks("occurrence"),
    disagree: flag("disagree"),
    status: choice("status", statusNames),
    overdue: flag("overdue"),
    family: query.get("family") || undefined,
  };
  return Object.fromEntries(Object.entries(link).filter(([, value]) => value !== undefined));
}
