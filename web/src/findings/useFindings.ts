import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { answer, api } from "../api/client";
import { windowCount } from "../live/others";

export interface FindingsQuery {
  rule?: string;
  waived: boolean;
  offset: number;
  limit: number;
}

const SHORTEST_WAIT = 150;
/** Every window that is open on the analysis asks, so each waits longer for each of the others. */
const WAIT_A_WINDOW = 400;
const LONGEST_WAIT = 20_000;
/** The audit of the whole analysis may take at most one part in this many of the server's time. */
const SHARE = 8;

/**
 * The findings of the whole analysis. They follow edits at a pace set by how long the audit takes:
 * at once for an analysis of ordinary size, and after a while for a very large one.
 */
export function useFindings(id: string, version: number | undefined, query: FindingsQuery) {
  const [audited, setAudited] = useState<number>();
  const took = useRef(0);
  const latest = useRef(version);
  latest.current = version;
  const findings = useQuery({
    // Not under the analysis's key, which every edit refreshes at once.
    queryKey: ["findings", id, audited, query],
    queryFn: async () => {
      const start = performance.now();
      const page = await answer(
        api.GET("/api/v1/analyses/{id}/findings", { params: { path: { id }, query } }),
      );
      took.current = performance.now() - start;
      return page;
    },
    enabled: audited !== undefined,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const behind = version !== audited;
  const { isFetching } = findings;
  useEffect(() => {
    if (!behind || isFetching) return undefined;
    const least = SHORTEST_WAIT + WAIT_A_WINDOW * (windowCount() - 1);
    const wait = Math.min(LONGEST_WAIT, Math.max(least, took.current * SHARE));
    const timer = setTimeout(() => setAudited(latest.current), wait);
    return () => clearTimeout(timer);
  }, [behind, isFetching]);
  /** After a waiver or a change of rules, which the user expects to see in the list. */
  const hurry = () => {
    took.current = 0;
  };
  return { page: findings.data, error: findings.error, behind: behind || isFetching, hurry };
}

export type Findings = ReturnType<typeof useFindings>;
