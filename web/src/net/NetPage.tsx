import type { Analysis } from "../app/useAnalysis";

export function NetPage(_: { analysisId: string; analysis: Analysis }) {
  return null;
}
