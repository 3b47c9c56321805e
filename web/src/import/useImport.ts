import { keepPreviousData, useMutation, useQueries, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api, type Schemas } from "../api/client";

export type ImportChoices = Schemas["ImportChoices"];
export type Preview = Schemas["ImportPreview"];
export type Meaning = Schemas["Meaning"];

/** As many as the server gives at once. */
const BLOCK = 50;

/** The preview, with the choices that it was made for: they lag behind the user's while the next one loads. */
export function usePreview(importId: string, choices: ImportChoices) {
  return useQuery({
    queryKey: ["import", importId, choices],
    queryFn: async () => ({
      choices,
      preview: await answer(
        api.POST("/api/internal/imports/{importId}/preview", {
          params: { path: { importId } },
          body: choices,
        }),
      ),
    }),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
  });
}

/** Fetches the blocks that hold a run of rows, and gives a row by its index once it is there. */
export function useRows(importId: string, choices: ImportChoices, first: number, last: number) {
  const firstBlock = Math.floor(first / BLOCK);
  const blocks = useQueries({
    queries: Array.from({ length: Math.floor(last / BLOCK) - firstBlock + 1 }, (_, index) => {
      const params = { path: { importId }, query: { offset: (firstBlock + index) * BLOCK } };
      return {
        queryKey: ["import", importId, choices, params.query.offset],
        queryFn: ({ signal }: { signal: AbortSignal }) =>
          answer(api.POST("/api/internal/imports/{importId}/rows", { params, body: choices, signal })),
        staleTime: Infinity,
      };
    }),
  });
  // After a correction the old rows stand until the new ones are there, so that the sheet does not blink.
  const [latest] = useState(() => new Map<number, Schemas["PreviewRow"][]>());
  for (const [index, { data, error }] of blocks.entries()) {
    if (data || error) {
      latest.set(firstBlock + index, data ?? []);
    }
  }
  return (row: number) => latest.get(Math.floor(row / BLOCK))?.[row % BLOCK];
}

export function useMeanings() {
  return useQuery({
    queryKey: ["meanings"],
    queryFn: () => answer(api.GET("/api/internal/imports/meanings")),
    staleTime: Infinity,
  });
}

export function useFinish(importId: string) {
  return useMutation({
    mutationFn: (body: ImportChoices) =>
      answer(api.POST("/api/internal/imports/{importId}/analysis", { params: { path: { importId } }, body })),
  });
}
