import type { Analysis } from "../app/useAnalysis";

export function CommentsPage(_: { analysisId: string; analysis: Analysis }) {
  return null;
}
