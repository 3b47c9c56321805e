import type { Analysis } from "../app/useAnalysis";

export function RevisionsPage(_: { analysisId: string; analysis: Analysis }) {
  return null;
}
