import type { Analysis } from "../app/useAnalysis";

export function StructurePage(_: { analysisId: string; analysis: Analysis }) {
  return null;
}
