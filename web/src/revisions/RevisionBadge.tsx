import type { Analysis } from "../app/useAnalysis";

export function RevisionBadge(_: { analysisId: string; analysis: Analysis }) {
  return null;
}
