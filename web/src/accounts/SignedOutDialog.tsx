import { Button, Modal, Stack } from "@mantine/core";
import { useBusyQueues } from "../edits/useEdits";
import { Callout } from "../ui/Callout";
import { counted } from "../ui/format";
import { SignInForm } from "./SignInForm";
import type { Account, SessionState } from "./useSession";

/** Hides the page, since someone else may be at the screen, until its user is back. */
export function SignedOutDialog({ me, session }: { me: Account; session: SessionState }) {
  const unsaved = useBusyQueues().reduce((sum, { state }) => sum + state.pending.length, 0);
  const other = session.account;
  return (
    <Modal
      opened
      centered
      onClose={() => {}}
      withCloseButton={false}
      zIndex={1000}
      size="25rem"
      overlayProps={{ color: "var(--wash)", backgroundOpacity: 1 }}
      title="Sign in again"
    >
      <Stack gap="sm">
        <p>
          {other
            ? `This page was opened for ${me.name}, but ${other.name} has since signed in in this browser.`
            : "Your session has ended. The page is as you left it."}
        </p>
        {unsaved > 0 && (
          <Callout>
            This browser keeps {counted(unsaved, "unsaved change")} until {me.name} signs in.
          </Callout>
        )}
        <SignInForm provider={session.provider} again={me.email} />
        <Button variant="subtle" onClick={() => location.assign("/")}>
          {other ? `Continue as ${other.name}` : "Sign in as someone else"}
        </Button>
      </Stack>
    </Modal>
  );
}
