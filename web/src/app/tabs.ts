import type { ComponentType } from "react";
import { ActionsPage } from "../actions/ActionsPage";
import { CriticalityPage } from "../criticality/CriticalityPage";
import { HeaderPage } from "../header/HeaderPage";
import { HistoryPage } from "../history/HistoryPage";
import { OverviewPage } from "../overview/OverviewPage";
import { RegisterPage } from "../register/RegisterPage";
import { ReturnPage } from "../returns/ReturnPage";
import type { Scheme } from "../risk/scheme";
import { SchemePage } from "../scheme/SchemePage";
import { WorksheetPage } from "../worksheet/WorksheetPage";
import type { Analysis } from "./useAnalysis";

export interface Tab {
  path: string;
  name: string;
  Page: ComponentType<{ analysisId: string; analysis: Analysis }>;
  /** Whether it is offered under a scheme. A link can still lead to it. */
  suits?: (scheme: Scheme) => boolean;
}

/** The screens of an analysis. A new one is named here and nowhere else. */
export const tabs: Tab[] = [
  { path: "worksheet", name: "Worksheet", Page: WorksheetPage },
  { path: "actions", name: "Actions", Page: ActionsPage },
  { path: "overview", name: "Overview", Page: OverviewPage },
  { path: "criticality", name: "Criticality", Page: CriticalityPage, suits: ({ matrix }) => Boolean(matrix) },
  {
    path: "register",
    name: "Register",
    Page: RegisterPage,
    suits: ({ families, riskClasses }) => Boolean(families ?? riskClasses),
  },
  { path: "header", name: "Header", Page: HeaderPage },
  { path: "scheme", name: "Scheme", Page: SchemePage },
  { path: "merge", name: "Merge", Page: ReturnPage },
  { path: "history", name: "History", Page: HistoryPage },
];
