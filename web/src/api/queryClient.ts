import { QueryClient } from "@tanstack/react-query";
import { ApiError } from "./client";

// The server is usually on this machine, so the browser's idea of being offline says nothing about it.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: "always",
      retry: (failures, error) => failures < 2 && error instanceof ApiError && error.passing,
    },
    mutations: { networkMode: "always" },
  },
});

/** Every query about one analysis has a key that starts with this, so that an edit can refresh them all. */
export function analysisKey(id: string, ...rest: unknown[]) {
  return ["analysis", id, ...rest];
}
