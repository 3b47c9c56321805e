import { api } from "../api/client";
import { useAnalysisQuery } from "../app/useAnalysis";

/** Kept under the details, since a change of members is announced as one of those. */
export function useMembers(analysisId: string) {
  return useAnalysisQuery(analysisId, ["details", "members"], (path) =>
    api.GET("/api/v1/analyses/{id}/members", { params: { path } }),
  );
}
