import { Callout } from "../ui/Callout";
import { Doorway } from "./Doorway";
import { providerRefusal } from "./provider";
import { SignInForm } from "./SignInForm";
import type { SessionState } from "./useSession";

export function SignInPage({ session }: { session: SessionState }) {
  const refusal = providerRefusal();
  if (session.awaitsAdministrator) {
    return (
      <Doorway title="Nobody has an account yet">
        <p>
          To become the first administrator, open the link that Faultline printed when it started. If that is
          lost, start it again for a new one.
        </p>
      </Doorway>
    );
  }
  return (
    <Doorway title="Sign in">
      {refusal && <Callout alert>{refusal}</Callout>}
      <SignInForm provider={session.provider} />
    </Doorway>
  );
}
