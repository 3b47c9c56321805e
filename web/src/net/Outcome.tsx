import { useQuery } from "@tanstack/react-query";
import { analysisKey } from "../api/queryClient";
import type { Change } from "../edits/change";
import type { Scheme } from "../risk/scheme";
import { Callout } from "../ui/Callout";
import { Note } from "../ui/Page";
import { ShiftList } from "./ShiftList";
import { trial } from "./useNet";

/** Tries changes out afresh whenever they, or the analysis, alter. */
export function useTrial(id: string, changes: Change[] | undefined) {
  return useQuery({
    queryKey: analysisKey(id, "trial", changes),
    queryFn: () => trial(id, changes ?? []),
    enabled: changes !== undefined,
    gcTime: 0,
  });
}

/** What a trial found: the severities that would change, or why it is refused. */
export function Outcome({ tried, scheme }: { tried: ReturnType<typeof useTrial>; scheme: Scheme }) {
  if (tried.error) return <Callout alert>{tried.error.message}</Callout>;
  return tried.data ? (
    <ShiftList shifts={tried.data} scheme={scheme} />
  ) : (
    <Note>Working out the severities…</Note>
  );
}
