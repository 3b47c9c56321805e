import { useMutation, useQuery } from "@tanstack/react-query";
import { answer, api, type Schemas } from "../api/client";
import { analysisKey, queryClient } from "../api/queryClient";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { editsOf } from "../edits/useEdits";

export type Relative = Schemas["Relative"];

const TOPIC = "foundation";

const refresh = (id: string) => queryClient.invalidateQueries({ queryKey: analysisKey(id, TOPIC) });

export function useAncestry(id: string) {
  return useAnalysisQuery(id, [TOPIC, "ancestry"], (path) =>
    api.GET("/api/v1/analyses/{id}/foundation", { params: { path } }),
  );
}

export function useDescendants(id: string) {
  return useAnalysisQuery(id, [TOPIC, "descendants"], (path) =>
    api.GET("/api/v1/analyses/{id}/descendants", { params: { path } }),
  );
}

export function derive(id: string, title: string) {
  return answer(api.POST("/api/v1/analyses/{id}/descendants", { params: { path: { id } }, body: { title } }));
}

export async function detach(id: string) {
  await answer(api.DELETE("/api/v1/analyses/{id}/foundation", { params: { path: { id } } }));
  await refresh(id);
}

/** The list holds still while others edit, so that nothing turns up in it unseen and already chosen. */
export function useOffers({ id, header }: Analysis) {
  return useQuery({
    queryKey: ["foundation-offers", id, header.foundationUpdate],
    queryFn: async () => {
      await editsOf(id).saved();
      return answer(api.GET("/api/v1/analyses/{id}/foundation/update", { params: { path: { id } } }));
    },
    gcTime: 0,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });
}

/** What is taken becomes one step of undo. */
export function useDeciding(id: string) {
  return useMutation({
    mutationFn: async (body: Schemas["FoundationChoices"]) => {
      const edits = editsOf(id);
      await edits.saved();
      const { edit } = await answer(
        api.POST("/api/v1/analyses/{id}/foundation/update", { params: { path: { id } }, body }),
      );
      if (edit) edits.record(edit);
      await Promise.all([
        refresh(id),
        queryClient.invalidateQueries({ queryKey: ["foundation-offers", id] }),
      ]);
      return edit?.version;
    },
  });
}
