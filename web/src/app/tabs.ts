import type { FunctionComponent } from "react";
import type { Scheme } from "../risk/scheme";
import { WorksheetPage } from "../worksheet/WorksheetPage";
import { deferred } from "./deferred";
import type { Analysis } from "./useAnalysis";

const ActionsPage = deferred(async () => (await import("../actions/ActionsPage")).ActionsPage);
const CommentsPage = deferred(async () => (await import("../comments/CommentsPage")).CommentsPage);
const CriticalityPage = deferred(
  async () => (await import("../criticality/CriticalityPage")).CriticalityPage,
);
const FoundationPage = deferred(async () => (await import("../foundations/FoundationPage")).FoundationPage);
const HeaderPage = deferred(async () => (await import("../header/HeaderPage")).HeaderPage);
const HistoryPage = deferred(async () => (await import("../history/HistoryPage")).HistoryPage);
const NetPage = deferred(async () => (await import("../net/NetPage")).NetPage);
const OverviewPage = deferred(async () => (await import("../overview/OverviewPage")).OverviewPage);
const PlanPage = deferred(async () => (await import("../plan/PlanPage")).PlanPage);
const RegisterPage = deferred(async () => (await import("../register/RegisterPage")).RegisterPage);
const ReturnPage = deferred(async () => (await import("../returns/ReturnPage")).ReturnPage);
const RevisionsPage = deferred(async () => (await import("../revisions/RevisionsPage")).RevisionsPage);
const SchemePage = deferred(async () => (await import("../scheme/SchemePage")).SchemePage);
const StructurePage = deferred(async () => (await import("../structure/StructurePage")).StructurePage);

export const groups = ["Linked views", "Working together"] as const;

export interface Tab {
  path: string;
  name: string;
  Page: FunctionComponent<{ analysisId: string; analysis: Analysis }>;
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
