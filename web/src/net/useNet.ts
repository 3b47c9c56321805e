import { answer, api, type Schemas } from "../api/client";
import { useAnalysisQuery } from "../app/useAnalysis";
import type { Change } from "../edits/change";

export type ModeName = Schemas["ModeName"];
export type NetMode = Schemas["NetMode"];
export type NetEnd = Schemas["NetEnd"];
export type Focus = Schemas["NetFocus"];
export type Shifts = Schemas["SeverityShifts"];

export const modeText = ({ mode }: ModeName) => mode || "Unnamed failure mode";

export const modeWords = (name: ModeName) => `“${modeText(name)}”${name.item && ` (${name.item})`}`;

export function useNeighbourhood(
  id: string,
  query: { around?: string; effectsOffset: number; causesOffset: number },
) {
  return useAnalysisQuery(id, ["net", query], (path) =>
    api.GET("/api/internal/analyses/{id}/net", { params: { path, query } }),
  );
}

export function useModes(
  id: string,
  query: { search: string; offset: number; from?: string; upwards?: boolean },
) {
  return useAnalysisQuery(id, ["net-modes", query], (path) =>
    api.GET("/api/internal/analyses/{id}/net/modes", { params: { path, query } }),
  );
}

/** What the changes would do to severities. Rejects with the reason where they would be refused. */
export function trial(id: string, changes: Change[]): Promise<Shifts> {
  return answer(
    api.POST("/api/internal/analyses/{id}/net/trial", { params: { path: { id } }, body: changes }),
  );
}
