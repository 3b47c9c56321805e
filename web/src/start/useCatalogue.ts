import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { analysisKey } from "../api/queryClient";
import { complain } from "../ui/complain";

export function useListings(search: string, binned: boolean) {
  return useQuery({
    queryKey: ["analyses", search, binned],
    queryFn: () => answer(api.GET("/api/v1/analyses", { params: { query: { search, binned } } })),
    placeholderData: keepPreviousData,
  });
}

export type Deed = "duplicate" | "bin" | "restore" | "delete";

/** What can be done to an analysis as a whole. */
export function useDeed() {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: ({ id, deed }: { id: string; deed: Deed }) => {
      const options = { params: { path: { id } } };
      return answer<unknown>(
        deed === "delete"
          ? api.DELETE("/api/v1/analyses/{id}", options)
          : api.POST(`/api/v1/analyses/{id}/${deed}`, options),
      );
    },
    onSuccess: (_, { id }) =>
      Promise.all([["analyses"], analysisKey(id)].map((queryKey) => queries.invalidateQueries({ queryKey }))),
    onError: complain("That did not work"),
  });
}
