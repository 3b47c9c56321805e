import { useEffect, useState, useSyncExternalStore } from "react";
import { analysisKey, queryClient } from "../api/queryClient";
import type { News } from "./events";
import { freshnessOf } from "./freshness";
import { forgetOthers, note } from "./others";
import { watch } from "./stream";
import { appearIn, repeatPosition } from "./whereabouts";

/** A shorter break is mended unremarked. */
const NOTICED_AFTER_MS = 2000;

/** The analyses that this page has followed before, and so may have missed something of. */
const followed = new Set<string>();

/**
 * Keeps the page in step with an analysis for as long as it is in sight.
 * @returns whether it has been cut off from the news
 */
export function useLive(id: string): boolean {
  const [cutOff, setCutOff] = useState(false);
  const inSight = useSyncExternalStore(onSightChange, () => document.visibilityState === "visible");
  useEffect(() => (inSight ? follow(id, setCutOff) : undefined), [id, inSight]);
  return cutOff;
}

function onSightChange(listener: () => void) {
  document.addEventListener("visibilitychange", listener);
  return () => document.removeEventListener("visibilitychange", listener);
}

function follow(id: string, setCutOff: (cutOff: boolean) => void): () => void {
  const freshness = freshnessOf(id);
  const vanish = appearIn(id);
  let noticing: ReturnType<typeof setTimeout> | undefined;
  let stopped = false;

  const mended = () => {
    clearTimeout(noticing);
    noticing = undefined;
    setCutOff(false);
    forgetOthers();
  };
  const stop = (farewell: boolean) => {
    if (stopped) return;
    stopped = true;
    unwatch();
    vanish(farewell);
    mended();
  };
  const unwatch = watch(id, (news: News) => {
    if (news.type === "ready") {
      if (followed.has(id)) freshness.renewAll(news.version);
      else freshness.reach(news.version);
      followed.add(id);
      mended();
      repeatPosition();
    } else if (news.type === "version") {
      freshness.reach(news.version);
    } else if (news.type === "topic") {
      freshness.renew(news.topic);
    } else if (news.type === "presence") {
      note(news);
    } else if (news.type === "gone") {
      stop(false);
      void queryClient.resetQueries({ queryKey: analysisKey(id) });
    } else {
      followed.add(id);
      noticing ??= setTimeout(() => {
        setCutOff(true);
        forgetOthers();
        // If the sign-in has ended, this request brings up the dialog.
        repeatPosition();
      }, NOTICED_AFTER_MS);
    }
  });
  return () => stop(true);
}
