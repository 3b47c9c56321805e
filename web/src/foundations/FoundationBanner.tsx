import type { Analysis } from "../app/useAnalysis";

export function FoundationBanner(_: { analysisId: string; analysis: Analysis }) {
  return null;
}
