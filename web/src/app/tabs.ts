import type { ComponentType } from "react";
import { HistoryPage } from "../history/HistoryPage";
import { WorksheetPage } from "../worksheet/WorksheetPage";

export interface Tab {
  path: string;
  name: string;
  Page: ComponentType<{ analysisId: string }>;
}

/** The screens of an analysis. A new one is named here and nowhere else. */
export const tabs: Tab[] = [
  { path: "worksheet", name: "Worksheet", Page: WorksheetPage },
  { path: "history", name: "History", Page: HistoryPage },
];
