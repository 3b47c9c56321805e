import { useQuery } from "@tanstack/react-query";
import { createContext, useContext } from "react";
import { answer, api, type Schemas } from "../api/client";
import { anyAreHeld, onSignedOut, resume } from "../api/credentials";
import { identify, pageAccount } from "../api/identity";
import { queryClient } from "../api/queryClient";

export type Account = Schemas["Account"];
export type SessionState = Schemas["SessionState"];

const queryKey = ["session"];
const WATCH_EVERY_MS = 3000;

export const Me = createContext<Account | null>(null);

/** Whose page this is; null on a server without accounts. */
export function useMe(): Account | null {
  return useContext(Me);
}

export function refreshSession() {
  return queryClient.invalidateQueries({ queryKey });
}

/** Who is signed in in this browser just now, which another tab can change. */
export function useSession() {
  return useQuery({
    queryKey,
    queryFn: async () => {
      const state = await answer(api.GET("/api/v1/session"));
      if (!state.accounts || state.account) {
        identify(state.account?.id ?? null);
      }
      if (state.account && state.account.id === pageAccount()) {
        resume();
      }
      return state;
    },
    refetchOnWindowFocus: ({ state }) => state.data?.accounts !== false,
    refetchInterval: ({ state }) =>
      anyAreHeld() || (pageAccount() && state.data?.account?.id !== pageAccount()) ? WATCH_EVERY_MS : false,
  });
}

onSignedOut(refreshSession);
