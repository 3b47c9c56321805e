import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../api/client";
import { analysisKey } from "../api/queryClient";

/** One page of changes, with the way to the pages on either side where there are any. */
export function useHistory(id: string) {
  const [cursors, setCursors] = useState<string[]>([]);
  const before = cursors.at(-1);
  const query = useQuery({
    queryKey: analysisKey(id, "history", before),
    queryFn: () =>
      answer(api.GET("/api/v1/analyses/{id}/history", { params: { path: { id }, query: { before } } })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const earlier = query.data?.earlier;
  return {
    query,
    showLater: before ? () => setCursors(cursors.slice(0, -1)) : undefined,
    showEarlier: earlier ? () => earlier !== before && setCursors([...cursors, earlier]) : undefined,
  };
}
