import { answer, api, type Schemas } from "../api/client";
import { analysisKey, queryClient } from "../api/queryClient";
import { useAnalysisQuery } from "../app/useAnalysis";
import { editsOf } from "../edits/useEdits";

export type Revision = Schemas["Revision"];
export type Step = Schemas["RevisionStep"];
export type Deed = "submit" | "send-back" | "approve";

export const stateNames: Record<Revision["state"], string> = {
  draft: "draft",
  "in-review": "in review",
  approved: "approved",
};

/** The latest first. That one is the analysis as it stands. */
export function useRevisions(id: string) {
  return useAnalysisQuery(id, ["revisions"], (path) =>
    api.GET("/api/v1/analyses/{id}/revisions", { params: { path } }),
  );
}

export async function takeStep(id: string, deed: Deed, body: Schemas["StepRequest"]) {
  await editsOf(id).saved();
  try {
    return await answer(
      api.POST(`/api/v1/analyses/{id}/revisions/${deed}`, { params: { path: { id } }, body }),
    );
  } finally {
    await queryClient.invalidateQueries({ queryKey: analysisKey(id) });
  }
}

/** Replaces the given version by an approved revision, as one step of undo. */
export async function restore(id: string, number: number, version: number) {
  const edits = editsOf(id);
  await edits.saved();
  edits.record(
    await answer(
      api.POST("/api/v1/analyses/{id}/revisions/{number}/restore", {
        params: { path: { id, number } },
        body: { version },
      }),
    ),
  );
}
