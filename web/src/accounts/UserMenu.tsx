import { Menu, UnstyledButton } from "@mantine/core";
import { Link } from "wouter";
import { answer, api } from "../api/client";
import { useBusyQueues } from "../edits/useEdits";
import { complain } from "../ui/complain";
import classes from "./accounts.module.css";
import { useMe } from "./useSession";

const UNSAVED = "Some changes are not saved. This browser keeps them until you sign in again. Sign out?";

export function UserMenu() {
  const me = useMe();
  const busy = useBusyQueues();
  if (!me) {
    return null;
  }
  const signOut = async () => {
    const allSaved = await Promise.all(busy.map((queue) => queue.saved())).catch(() => false);
    if (allSaved || confirm(UNSAVED)) {
      await answer(api.DELETE("/api/v1/session"));
      location.assign("/");
    }
  };
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <UnstyledButton className={classes.me} aria-label={`Signed in as ${me.name}`} title={me.name}>
          {[...me.name][0]}
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>
          <b>{me.name}</b>
          <br />
          {me.email}
        </Menu.Label>
        <Menu.Item component={Link} href="/my-actions">
          My actions
        </Menu.Item>
        <Menu.Item component={Link} href="/account">
          Your account
        </Menu.Item>
        <Menu.Divider />
        <Menu.Item onClick={() => signOut().catch(complain("You are still signed in"))}>Sign out</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
