import { VisuallyHidden } from "@mantine/core";
import type { ReactNode } from "react";
import { SaveIndicator } from "../edits/SaveIndicator";
import { Frame, Tabs } from "./Frame";
import classes from "./Frame.module.css";

const tabs = [
  { name: "Analyses", href: "/" },
  { name: "All actions", href: "/actions" },
];

/** The frame of the pages that belong to no one analysis. */
export function HomeFrame({ title, children }: { title: string; children: ReactNode }) {
  const bar = (
    <>
      <VisuallyHidden component="h1">{title}</VisuallyHidden>
      <Tabs label="Workbench" tabs={tabs} />
      <div className={classes.tools}>
        <SaveIndicator quiet />
      </div>
    </>
  );
  return (
    <Frame title={title} bar={bar}>
      {children}
    </Frame>
  );
}
