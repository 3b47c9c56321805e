import type { Analysis } from "../app/useAnalysis";

export function Company(_: { analysisId: string; analysis: Analysis }) {
  return null;
}
