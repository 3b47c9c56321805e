import type { ReactNode } from "react";
import { Frame, Tabs } from "./Frame";

const tabs = [
  { name: "Analyses", href: "/" },
  { name: "All actions", href: "/actions" },
];

/** The frame of the pages that belong to no one analysis. */
export function HomeFrame({ children }: { children: ReactNode }) {
  return <Frame bar={<Tabs label="Workbench" tabs={tabs} />}>{children}</Frame>;
}
