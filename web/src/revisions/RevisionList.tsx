import { Anchor, Button, Group } from "@mantine/core";
import { useState } from "react";
import { ForEditors } from "../accounts/ReadOnly";
import { DownloadMenu } from "../downloads/DownloadMenu";
import { momentText } from "../ui/format";
import { Section } from "../ui/Page";
import { Aside, Table } from "../ui/Table";
import { AuditAtApproval, auditText, PresentAudit } from "./Audit";
import { RestoreDialog } from "./RestoreDialog";
import classes from "./revisions.module.css";
import { type Revision, type Step, stateNames } from "./useRevisions";

const STEP_NAMES: Record<Step["type"], string> = {
  submitted: "Submitted",
  "sent-back": "Sent back",
  approved: "Approved",
};

const columns = [
  { name: "Revision", width: "9rem" },
  "Review",
  { name: "Audit", width: "16rem" },
  { name: "Download or restore", width: "13.5rem", unseen: true },
];

interface Props {
  analysisId: string;
  revisions: Revision[];
  latest: Revision;
}

export function RevisionList({ analysisId, revisions, latest }: Props) {
  const [restoring, setRestoring] = useState<{ revision: Revision; version: number }>();
  const [audited, setAudited] = useState<number>();
  const auditOf = ({ audit, number }: Revision) => {
    if (!audit) return <PresentAudit analysisId={analysisId} />;
    return audit.errors + audit.warnings + audit.waived === 0 ? (
      "No findings"
    ) : (
      <Anchor component="button" underline="always" inherit ta="start" onClick={() => setAudited(number)}>
        {auditText(audit)}
      </Anchor>
    );
  };
  return (
    <Section title="Revisions">
      <Table columns={columns}>
        {revisions.map((revision) => (
          <tr key={revision.number}>
            <th scope="row">
              <b>{revision.number}</b>, {stateNames[revision.state]}
            </th>
            <td>
              <Steps steps={revision.steps} />
            </td>
            <td>{auditOf(revision)}</td>
            <td>
              <Group gap="xs" justify="end" wrap="nowrap">
                {revision !== latest && (
                  <ForEditors>
                    <Button
                      variant="default"
                      aria-label={`Restore revision ${revision.number}`}
                      onClick={() => setRestoring({ revision, version: latest.version })}
                    >
                      Restore
                    </Button>
                  </ForEditors>
                )}
                <DownloadMenu analysisId={analysisId} revision={revision.number} />
              </Group>
            </td>
          </tr>
        ))}
      </Table>
      {restoring && (
        <RestoreDialog analysisId={analysisId} {...restoring} onClose={() => setRestoring(undefined)} />
      )}
      {audited && (
        <AuditAtApproval analysisId={analysisId} number={audited} onClose={() => setAudited(undefined)} />
      )}
    </Section>
  );
}

function Steps({ steps }: { steps: Step[] }) {
  if (steps.length === 0) return <Aside>Not submitted yet</Aside>;
  return (
    <ol className={classes.list}>
      {steps.map(({ type, name, time, note }, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: steps are only ever added
        <li key={at}>
          {STEP_NAMES[type]} by {type === "approved" ? <b>{name}</b> : name}, {momentText(time)}
          {note && <Aside>{note}</Aside>}
        </li>
      ))}
    </ol>
  );
}
