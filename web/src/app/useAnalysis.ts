import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { answer, api, type Schemas } from "../api/client";
import { analysisKey } from "../api/queryClient";

/** All of an analysis but its tree. */
export type Analysis = Schemas["AnalysisDetails"];

/** Something about one analysis, fetched afresh after each edit. The last answer stays until the next is there. */
export function useAnalysisQuery<T>(
  id: string,
  key: unknown[],
  request: (path: { id: string }) => Parameters<typeof answer<T>>[0],
) {
  return useQuery({
    queryKey: analysisKey(id, ...key),
    queryFn: () => answer(request({ id })),
    placeholderData: keepPreviousData,
  });
}

export function useAnalysis(id: string) {
  return useAnalysisQuery(id, ["details"], (path) => api.GET("/api/v1/analyses/{id}", { params: { path } }));
}
