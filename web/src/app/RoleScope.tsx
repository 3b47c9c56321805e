import type { ReactNode } from "react";
import { ReadOnly } from "../accounts/ReadOnly";
import { may } from "../accounts/roles";
import { ApiError } from "../api/client";
import { Empty } from "../ui/Empty";
import { HomeFrame } from "./HomeFrame";
import { useAnalysis } from "./useAnalysis";

/** Tells everything within whether the user may only look at this analysis, and closes it if they may not. */
export function RoleScope({ analysisId, children }: { analysisId: string; children: ReactNode }) {
  const { data, error } = useAnalysis(analysisId);
  if (data && error instanceof ApiError && error.status === 404) {
    return (
      <HomeFrame title="No such analysis">
        <Empty title="This analysis is no longer here">
          It was deleted, or is no longer shared with you.
        </Empty>
      </HomeFrame>
    );
  }
  return <ReadOnly value={data !== undefined && !may(data, "editor")}>{children}</ReadOnly>;
}
