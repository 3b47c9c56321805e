import { answer, api } from "../api/client";

/** @param mode the failure mode whose operating time a rate goes by */
export function rankLikelihood(id: string, text: string, mode: string | undefined) {
  return answer(
    api.GET("/api/internal/analyses/{id}/rating/occurrence", {
      params: { path: { id }, query: { text, mode } },
    }),
  );
}
