import type { Analysis } from "../app/useAnalysis";

export function PlanPage(_: { analysisId: string; analysis: Analysis }) {
  return null;
}
