import { useEffect, useState } from "react";
import { useLocation } from "wouter";
import { analysisPath, FINDINGS_OPEN } from "../app/links";
import { ROOT } from "../edits/change";
import type { Change } from "../worksheet/model/tree";
import type { Session } from "../worksheet/session/Session";
import { FindingsPanel } from "./FindingsPanel";
import { type Finding, spotFor } from "./finding";
import { RulesDialog } from "./RulesDialog";
import { type FindingsQuery, useFindings } from "./useFindings";
import { WaiverDialog } from "./WaiverDialog";

interface Options {
  id: string;
  session: Session;
  version: number;
  toGrid: () => void;
  /** Lifts the filter and goes to a node. */
  showAll: (node: string) => void;
}

const FIRST_PAGE: FindingsQuery = { waived: false, offset: 0, limit: 50 };

/** The audit beside a worksheet: its list and dialogs, and what opens them. */
export function useAudit({ id, session, version, toGrid, showAll }: Options) {
  const [, navigate] = useLocation();
  const [summons, setSummons] = useState(location.hash === FINDINGS_OPEN ? 1 : 0);
  const [query, setQuery] = useState(FIRST_PAGE);
  const [dialog, setDialog] = useState<Finding | "rules">();
  const open = summons > 0;
  const findings = useFindings(id, version, query);
  const { page } = findings;
  const [audited, total] = [page?.version, page?.total];
  // Rows get the findings that compare modes from the latest whole audit.
  useEffect(() => {
    if (audited !== undefined) session.refresh();
  }, [session, audited]);
  if (total !== undefined && query.offset > 0 && query.offset >= total) setQuery({ ...query, offset: 0 });

  const submit = (change: Change) => {
    findings.hurry();
    session.submit([change]);
  };
  const setWaiver = ({ node, rule, waiver }: Finding, to: string | null) =>
    submit({ op: "set", id: node, field: `waived.${rule}`, from: waiver ?? null, to });
  const waive = (finding: Finding) => (finding.waiver ? setWaiver(finding, null) : setDialog(finding));
  const closeDialog = () => {
    setDialog(undefined);
    if (open) setSummons(summons + 1);
    else toGrid();
  };
  const jump = (finding: Finding) => {
    if (finding.node === ROOT) return navigate(analysisPath(id, "header"));
    if (finding.kind === "plan-row") return navigate(`${analysisPath(id, "plan")}?row=${finding.node}`);
    if (finding.kind === "characteristic") return navigate(analysisPath(id, "structure"));
    toGrid();
    session.enqueue(async () => {
      if (!(await session.seek(finding.node, { field: finding.field }))) return showAll(finding.node);
      const spot = session.state.sheet && spotFor(session.state.sheet, finding);
      if (spot) session.moveTo(spot);
    });
  };
  const close = () => {
    setSummons(0);
    toGrid();
  };

  const parts = (
    <>
      {open && (
        <FindingsPanel
          {...{ findings, query, summons }}
          onQuery={setQuery}
          onJump={jump}
          onWaive={waive}
          onRules={() => setDialog("rules")}
          onClose={close}
        />
      )}
      {dialog === "rules" && page && (
        <RulesDialog rules={page.rules} onChange={submit} onClose={closeDialog} />
      )}
      {typeof dialog === "object" && (
        <WaiverDialog
          finding={dialog}
          onClose={closeDialog}
          onWaive={(reason) => {
            setWaiver(dialog, reason);
            closeDialog();
          }}
        />
      )}
    </>
  );
  const summon = () => setSummons(summons + 1);
  return { findings, open, parts, waive, summon, toggle: open ? close : summon };
}
