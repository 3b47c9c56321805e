/** Screens whose code is not needed for the first sight of a worksheet. */
import { useQuery } from "@tanstack/react-query";
import type { FunctionComponent } from "react";
import { queryClient } from "../api/queryClient";
import { Loaded } from "../ui/Loaded";

/** Soon after the start, so that every screen is at hand should the server then go away. */
const FETCH_AFTER_MS = 2000;

let screens = 0;

export function deferred<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const code = {
    queryKey: ["screen", screens++],
    queryFn: async () => ({ Screen: await load() }),
    staleTime: "static",
    gcTime: Infinity,
  } as const;
  setTimeout(() => queryClient.prefetchQuery(code), FETCH_AFTER_MS);
  // biome-ignore lint/correctness/noComponentHookFactories: called once for each screen, as a module loads
  return function Deferred(props: Props) {
    return <Loaded query={useQuery(code)}>{({ Screen }) => <Screen {...props} />}</Loaded>;
  };
}
