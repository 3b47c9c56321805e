import { Modal, Stack } from "@mantine/core";
import { useState } from "react";
import { Link } from "wouter";
import { api } from "../api/client";
import { findingsPath } from "../app/links";
import { useAnalysisQuery } from "../app/useAnalysis";
import { count, counted } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Pager } from "../ui/Pager";
import { Aside, Table } from "../ui/Table";

export function auditText({
  errors,
  warnings,
  waived,
}: {
  errors: number;
  warnings: number;
  waived: number;
}) {
  return `${counted(errors, "error")}, ${counted(warnings, "warning")}, ${count(waived)} waived`;
}

/** The audit of the analysis as it stands, in a sentence. */
export function PresentAudit({ analysisId }: { analysisId: string }) {
  const { data, error } = useAnalysisQuery(analysisId, ["audit-counts"], (path) =>
    api.GET("/api/v1/analyses/{id}/findings", { params: { path, query: { limit: 0 } } }),
  );
  if (!data) return error?.message ?? "Auditing…";
  return (
    <Link href={findingsPath(analysisId)}>
      {data.errors > 0 ? <b>{auditText(data)}</b> : auditText(data)}
    </Link>
  );
}

export function AuditAtApproval({
  analysisId,
  number,
  onClose,
}: {
  analysisId: string;
  number: number;
  onClose: () => void;
}) {
  const [offset, setOffset] = useState(0);
  const query = useAnalysisQuery(analysisId, ["approved-findings", number, offset], ({ id }) =>
    api.GET("/api/v1/analyses/{id}/revisions/{number}/findings", {
      params: { path: { id, number }, query: { offset } },
    }),
  );
  return (
    <Modal opened onClose={onClose} size="64rem" title={`The audit when revision ${number} was approved`}>
      <Loaded query={query}>
        {({ paging, findings }) => (
          <Stack gap="sm">
            <Table columns={[{ name: "Level", width: "6rem" }, { name: "Where", width: "38%" }, "Finding"]}>
              {findings.map(({ rule, level, subject, message, waiver }, at) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: the list is frozen
                <tr key={at}>
                  <td>{waiver ? "Waived" : level === "error" ? <b>Error</b> : "Warning"}</td>
                  <td>{subject}</td>
                  <td>
                    {message}
                    <Aside>{waiver ? `${rule}, waived: ${waiver}` : rule}</Aside>
                  </td>
                </tr>
              ))}
            </Table>
            <Pager slice={paging} onMove={setOffset} />
          </Stack>
        )}
      </Loaded>
    </Modal>
  );
}
