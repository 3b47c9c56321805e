import { VisuallyHidden } from "@mantine/core";
import type { ReactNode } from "react";
import { UserMenu } from "../accounts/UserMenu";
import { useMe } from "../accounts/useSession";
import { SaveIndicator } from "../edits/SaveIndicator";
import { Frame, Tabs } from "./Frame";
import classes from "./Frame.module.css";

/** The frame of the pages that belong to no one analysis. */
export function HomeFrame({ title, children }: { title: string; children: ReactNode }) {
  const me = useMe();
  const tabs = [
    { name: "Analyses", href: "/" },
    ...(me ? [{ name: "My actions", href: "/my-actions" }] : []),
    { name: "All actions", href: "/actions" },
    ...(me?.administrator ? [{ name: "People", href: "/people" }] : []),
  ];
  const bar = (
    <>
      <VisuallyHidden component="h1">{title}</VisuallyHidden>
      <Tabs label="Workbench" tabs={tabs} />
      <div className={classes.tools}>
        <SaveIndicator quiet />
        <UserMenu />
      </div>
    </>
  );
  return (
    <Frame title={title} bar={bar}>
      {children}
    </Frame>
  );
}
