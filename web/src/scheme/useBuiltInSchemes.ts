import { useQuery } from "@tanstack/react-query";
import { answer, api } from "../api/client";

export function useBuiltInSchemes() {
  return useQuery({
    queryKey: ["schemes"],
    queryFn: () => answer(api.GET("/api/v1/schemes")),
    staleTime: Infinity,
  });
}
