import type { ComponentType } from "react";
import { ActionsPage } from "../actions/ActionsPage";
import { CommentsPage } from "../comments/CommentsPage";
import { CriticalityPage } from "../criticality/CriticalityPage";
import { FoundationPage } from "../foundations/FoundationPage";
import { HeaderPage } from "../header/HeaderPage";
import { HistoryPage } from "../history/HistoryPage";
import { NetPage } from "../net/NetPage";
import { OverviewPage } from "../overview/OverviewPage";
import { PlanPage } from "../plan/PlanPage";
import { RegisterPage } from "../register/RegisterPage";
import { ReturnPage } from "../returns/ReturnPage";
import { RevisionsPage } from "../revisions/RevisionsPage";
import type { Scheme } from "../risk/scheme";
import { SchemePage } from "../scheme/SchemePage";
import { StructurePage } from "../structure/StructurePage";
import { WorksheetPage } from "../worksheet/WorksheetPage";
import type { Analysis } from "./useAnalysis";

export const groups = ["Linked views", "Working together"] as const;

export interface Tab {
  path: string;
  name: string;
  Page: ComponentType<{ analysisId: string; analysis: Analysis }>;
  /** Whether it is offered under a scheme. A link can still lead to it. */
  suits?: (scheme: Scheme) => boolean;
  /** The heading that it stands under in the menu. Without one, it is a tab in the bar. */
  group?: (typeof groups)[number];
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
  { path: "history", name: "History", Page: HistoryPage },
  { path: "structure", name: "Structure", Page: StructurePage, group: "Linked views" },
  { path: "net", name: "Failure net", Page: NetPage, group: "Linked views" },
  { path: "plan", name: "Control plan", Page: PlanPage, group: "Linked views" },
  { path: "foundation", name: "Foundation", Page: FoundationPage, group: "Linked views" },
  { path: "revisions", name: "Revisions", Page: RevisionsPage, group: "Working together" },
  { path: "comments", name: "Comments", Page: CommentsPage, group: "Working together" },
  { path: "merge", name: "Merge", Page: ReturnPage, group: "Working together" },
];
