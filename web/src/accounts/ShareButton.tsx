import type { Analysis } from "../app/useAnalysis";

export function ShareButton(_: { analysisId: string; analysis: Analysis }) {
  return null;
}
