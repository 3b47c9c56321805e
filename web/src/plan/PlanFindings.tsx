import { Button } from "@mantine/core";
import { useState } from "react";
import { Link } from "wouter";
import { ForEditors } from "../accounts/ReadOnly";
import { analysisPath, rowsPath } from "../app/links";
import { setting } from "../edits/change";
import { editsOf } from "../edits/useEdits";
import { keyOf, type Finding as Marked } from "../findings/finding";
import { LevelMark } from "../findings/LevelMark";
import { WaiverDialog } from "../findings/WaiverDialog";
import { counted } from "../ui/format";
import { Aside } from "../ui/Table";
import type { Finding } from "./plan";
import classes from "./plan.module.css";

export const tally = ({ errors, warnings }: { errors: number; warnings: number }) =>
  `${counted(errors, "error")}, ${counted(warnings, "warning")}`;

/** Leads to the place in the FMEA that a finding is about. */
export function FmeaLink({ analysisId, finding }: { analysisId: string; finding: Finding }) {
  return finding.kind === "characteristic" ? (
    <Link href={analysisPath(analysisId, "structure")}>Structure</Link>
  ) : (
    <Link href={rowsPath(analysisId, { risk: finding.node })}>Worksheet</Link>
  );
}

export function FindingText({ finding }: { finding: Finding }) {
  return (
    <>
      {finding.message}
      <Aside>
        {finding.rule} · {finding.subject}
        {finding.waiver && ` · Waived: ${finding.waiver}`}
      </Aside>
    </>
  );
}

interface Props {
  analysisId: string;
  findings: Finding[];
  /** How many open ones the whole plan has. */
  total: number;
  onJump: (finding: Finding) => void;
}

/** The findings on the stored plan, under its table. */
export function PlanFindings({ analysisId, findings, total, onJump }: Props) {
  const [waiving, setWaiving] = useState<Finding>();
  const waive = ({ node, rule, waiver }: Finding, reason: string | null) => {
    editsOf(analysisId).submit(setting(node, `waived.${rule}`, waiver, reason));
    setWaiving(undefined);
  };
  const unlisted = total - findings.filter(({ waiver }) => !waiver).length;
  return (
    <section className={classes.findings} aria-label="Findings on the plan">
      {findings.length === 0 && <p>The plan and the FMEA agree, and no row is incomplete.</p>}
      <ul>
        {findings.map((finding) => (
          <li key={keyOf(finding as Marked)}>
            <LevelMark level={(finding as Marked).level} />
            <div>
              <FindingText finding={finding} />
            </div>
            {finding.kind === "plan-row" ? (
              <Button size="compact-xs" variant="subtle" onClick={() => onJump(finding)}>
                Go to the row
              </Button>
            ) : (
              <FmeaLink {...{ analysisId, finding }} />
            )}
            <ForEditors>
              <Button
                size="compact-xs"
                variant="subtle"
                onClick={() => (finding.waiver ? waive(finding, null) : setWaiving(finding))}
              >
                {finding.waiver ? "Reopen" : "Waive"}
              </Button>
            </ForEditors>
          </li>
        ))}
      </ul>
      {unlisted > 0 && <p>The worksheet's list of findings has the other {counted(unlisted, "finding")}.</p>}
      {waiving && (
        <WaiverDialog
          finding={waiving as Marked}
          onWaive={(reason) => waive(waiving, reason)}
          onClose={() => setWaiving(undefined)}
        />
      )}
    </section>
  );
}
