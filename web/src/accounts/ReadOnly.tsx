import { createContext, type ReactNode, useContext } from "react";
import { useAnalysis } from "../app/useAnalysis";
import { may } from "./roles";

const ReadOnly = createContext(false);

/** Tells everything within whether the user may only look at this analysis. */
export function RoleScope({ analysisId, children }: { analysisId: string; children: ReactNode }) {
  const { data } = useAnalysis(analysisId);
  return <ReadOnly value={data !== undefined && !may(data, "editor")}>{children}</ReadOnly>;
}

export function useReadOnly(): boolean {
  return useContext(ReadOnly);
}

/** What a viewer is not shown, since it would alter the analysis. */
export function ForEditors({ children }: { children: ReactNode }) {
  return useReadOnly() ? null : children;
}
