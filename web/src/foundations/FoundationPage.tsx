import type { Analysis } from "../app/useAnalysis";

export function FoundationPage(_: { analysisId: string; analysis: Analysis }) {
  return null;
}
