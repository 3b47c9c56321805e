import type { ReactNode } from "react";
import { ReadOnly } from "../accounts/ReadOnly";
import { may } from "../accounts/roles";
import { useMe } from "../accounts/useSession";
import { ApiError } from "../api/client";
import { Empty } from "../ui/Empty";
import { HomeFrame } from "./HomeFrame";
import { useAnalysis } from "./useAnalysis";

/** Tells everything within whether the user may only look at this analysis, and closes it if they may not. */
export function RoleScope({ analysisId, children }: { analysisId: string; children: ReactNode }) {
  const { data, error } = useAnalysis(analysisId);
  const me = useMe();
  if (me && error instanceof ApiError && error.status === 404) {
    return (
      <HomeFrame title="No such analysis">
        <Empty title="There is no such analysis for you">
          It is not shared with {me.email}, or it has been deleted.
        </Empty>
      </HomeFrame>
    );
  }
  return <ReadOnly value={data !== undefined && !may(data, "editor")}>{children}</ReadOnly>;
}
