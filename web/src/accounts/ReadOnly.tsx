import { createContext, type ReactNode, useContext } from "react";

export const ReadOnly = createContext(false);

export function useReadOnly(): boolean {
  return useContext(ReadOnly);
}

/** What a viewer is not shown, since it would alter the analysis. */
export function ForEditors({ children }: { children: ReactNode }) {
  return useReadOnly() ? null : children;
}
