/** What the server sends with a window of rows. Nothing here is ever worked out in the browser. */
import type { Schemas } from "../../api/client";
import type { Finding } from "../../findings/finding";
import type { Priority, Verdict } from "../../risk/vocabulary";
import type { Node } from "./tree";

export interface Evaluation {
  beyondAppetite?: boolean;
  severity?: number | null;
  occurrence?: number | null;
  detection?: number | null;
  rpn?: number | null;
  actionPriority?: Priority | null;
  verdict: Verdict;
  reason: string;
}

export interface RiskFigures {
  initial: Evaluation;
  /** Both absent where no action re-rates the risk. */
  current?: Evaluation | null;
  forecast?: Evaluation | null;
  severityHeld: boolean;
}

/** Each by node id. A severity that cannot be used comes as text. */
export interface Figures {
  risks: Record<string, RiskFigures>;
  actions: Record<string, Evaluation>;
  effects: Record<string, Partial<Schemas["EffectFigures"]>>;
  modes: Record<string, { severity?: number | string | null; criticality?: number | null }>;
  links?: Schemas["RowLinks"];
}

export interface RowWindow {
  version: number;
  /** The rows in the view, and in the whole analysis. */
  total: number;
  unfiltered: number;
  from: number;
  count: number;
  analysis: Node;
  figures: Figures;

  findings: Finding[];
}

export interface ItemCriticality {
  sums: { severityClass: string; missionPhase?: string | null; criticality: number }[];
  modesLeftOut: number;
}
