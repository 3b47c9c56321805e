import { type ReactNode, useEffect, useState } from "react";
import { useLocation } from "wouter";
import { pageAccount } from "../api/identity";
import { Loaded } from "../ui/Loaded";
import { takeReturnPath } from "./provider";
import { SignedOutDialog } from "./SignedOutDialog";
import { SignInPage } from "./SignInPage";
import { type Account, Me, type SessionState, useSession } from "./useSession";

/** Shows the workbench once the server lets the user in. When their session ends, it stays as it is, covered. */
export function Gate({ children }: { children: ReactNode }) {
  return (
    <Loaded query={useSession()}>
      {(session) =>
        pageAccount() === undefined ? (
          <SignInPage session={session} />
        ) : (
          <Inside session={session}>{children}</Inside>
        )
      }
    </Loaded>
  );
}

function Inside({ session, children }: { session: SessionState; children: ReactNode }) {
  const [, navigate] = useLocation();
  const [me, setMe] = useState<Account | null>(session.account);
  const signedIn = session.account?.id === me?.id;
  if (signedIn && session.account !== me) {
    setMe(session.account);
  }
  useEffect(() => {
    const path = session.accounts && takeReturnPath();
    if (path) {
      navigate(path, { replace: true });
    }
  }, [navigate, session.accounts]);
  return (
    <Me value={me}>
      {children}
      {me && !signedIn && <SignedOutDialog me={me} session={session} />}
    </Me>
  );
}
