import { useMutation } from "@tanstack/react-query";
import { answer, api, type Schemas } from "../api/client";
import { analysisKey, queryClient } from "../api/queryClient";
import { useAnalysisQuery } from "../app/useAnalysis";
import { editsOf } from "../edits/useEdits";
import { complain } from "../ui/complain";

export type Thread = Schemas["CommentThread"];

const TOPIC = "comments";

export function useThreads(id: string, query: { node?: string[]; resolved?: boolean; offset: number }) {
  return useAnalysisQuery(id, [TOPIC, query], (path) =>
    api.GET("/api/v1/analyses/{id}/comments", { params: { path, query } }),
  );
}

/** How many open threads each node has. */
export function useOpenThreads(id: string) {
  return useAnalysisQuery(id, [TOPIC, "marks"], (path) =>
    api.GET("/api/v1/analyses/{id}/comments/marks", { params: { path } }),
  ).data?.open;
}

async function told(id: string, request: Parameters<typeof answer<Thread>>[0]) {
  await answer(request);
  await queryClient.invalidateQueries({ queryKey: analysisKey(id, TOPIC) });
}

export async function begin(id: string, body: Schemas["NewThread"]) {
  // The row may have been typed only a moment ago.
  await editsOf(id).saved();
  await told(id, api.POST("/api/v1/analyses/{id}/comments", { params: { path: { id } }, body }));
}

export function reply(id: string, number: number, body: Schemas["NewReply"]) {
  const params = { path: { id, number } };
  return told(id, api.POST("/api/v1/analyses/{id}/comments/{number}/replies", { params, body }));
}

/** Resolves an open thread, and reopens a resolved one. */
export function useResolving(id: string, { number, resolution }: Thread) {
  const params = { path: { id, number } };
  return useMutation({
    mutationFn: (name: string | undefined) =>
      told(
        id,
        resolution
          ? api.POST("/api/v1/analyses/{id}/comments/{number}/reopen", { params })
          : api.POST("/api/v1/analyses/{id}/comments/{number}/resolve", { params, body: { name } }),
      ),
    onError: complain("The thread was not changed"),
  });
}
