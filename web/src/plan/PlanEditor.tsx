import { Button, Menu } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { ChevronDown } from "lucide-react";
import { type ReactNode, type Ref, useImperativeHandle, useRef, useState } from "react";
import { ForEditors } from "../accounts/ReadOnly";
import { api } from "../api/client";
import type { Analysis } from "../app/useAnalysis";
import { saveFile } from "../downloads/saveFile";
import { ROOT } from "../edits/change";
import { useEdits } from "../edits/useEdits";
import { ChoiceField, TextField } from "../fields/inputs";
import { stored } from "../fields/stored";
import { Callout } from "../ui/Callout";
import { complain } from "../ui/complain";
import { Toolbar } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { useQueryParameters } from "../ui/useQueryParameters";
import { columnOf, columnsWith } from "./cells";
import { keyHelp } from "./keys";
import { PlanFindings, tally } from "./PlanFindings";
import { PlanTable, type Spot } from "./PlanTable";
import { type Finding, planOf, type ShownPlan } from "./plan";
import classes from "./plan.module.css";

export const PAGE_LINES = 60;

const phases = [
  { value: "", label: "No phase" },
  { value: "prototype", label: "Prototype" },
  { value: "pre-launch", label: "Pre-launch" },
  { value: "production", label: "Production" },
];

const downloads = [
  ["xlsx", "Excel workbook (.xlsx)"],
  ["pdf", "To print (.pdf)"],
] as const;

interface Props {
  analysisId: string;
  analysis: Analysis;
  shown: ShownPlan;
  /** The ways in which rows come in. */
  children: ReactNode;
  /** What stands between the toolbar and the table. */
  message: ReactNode;
}

export function PlanEditor({ analysisId, analysis, shown, children, message }: Props) {
  const edits = useEdits(analysisId);
  const [parameters, setParameters] = useQueryParameters();
  const sought = parameters.get("row");
  const [wanted, setWanted] = useState<Spot | undefined>(
    sought ? { row: sought, column: "product" } : undefined,
  );
  const hints = useRef<(hint?: string) => void>(null);
  const [auditing, setAuditing] = useState(false);
  const header = (key: "planPhase" | "planNumber") =>
    stored(edits, analysis.version, ROOT, key, analysis.header[key]);
  const latest = () => planOf(shown, edits.changesAfter(shown.version));
  const plan = latest();
  const download = useMutation({
    mutationFn: async (format: "xlsx" | "pdf") => {
      await edits.saved();
      const params = { path: { id: analysisId }, query: { format, form: "control-plan" as const } };
      return saveFile(api.GET("/api/v1/analyses/{id}/download", { params, parseAs: "blob" }));
    },
    onError: complain("Nothing was downloaded"),
  });
  const jump = (finding: Finding) => {
    if (!plan.steps.some(({ rows }) => rows.some(({ id }) => id === finding.node)))
      setParameters({ row: finding.node });
    setWanted({ row: finding.node, column: columnOf(finding) ?? "product" });
  };
  return (
    <div className={classes.editor}>
      <Toolbar>
        <ChoiceField size="xs" aria-label="Phase" field={header("planPhase")} options={phases} />
        <TextField
          size="xs"
          w="10rem"
          aria-label="Control plan number"
          placeholder="Plan number"
          field={header("planNumber")}
        />
        {children}
        <Menu position="bottom-start">
          <Menu.Target>
            <Button variant="default" loading={download.isPending} rightSection={<ChevronDown size="1em" />}>
              Export the plan
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {downloads.map(([format, name]) => (
              <Menu.Item key={format} onClick={() => download.mutate(format)}>
                {name}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
        <span className={classes.gap} />
        <Pager
          slice={{ ...shown, limit: PAGE_LINES }}
          onMove={(offset) => setParameters({ offset, row: undefined })}
        />
        <Button
          variant={auditing ? "light" : "default"}
          aria-expanded={auditing}
          onClick={() => setAuditing(!auditing)}
        >
          Findings: {tally(shown)}
        </Button>
      </Toolbar>
      {message}
      {download.data?.map((notice) => (
        <Callout key={notice}>{notice}</Callout>
      ))}
      <PlanTable
        {...{ analysisId, plan, latest, edits, wanted }}
        columns={columnsWith(shown.extraColumns)}
        findings={shown.findings}
        onWant={setWanted}
        onHint={(text) => hints.current?.(text)}
      />
      {auditing && (
        <PlanFindings
          analysisId={analysisId}
          findings={shown.findings}
          total={shown.errors + shown.warnings}
          onJump={jump}
        />
      )}
      <HintBar ref={hints} />
    </div>
  );
}

/** Has its own state, so that moving from cell to cell does not draw the table again. */
function HintBar({ ref }: { ref: Ref<(hint?: string) => void> }) {
  const [hint, setHint] = useState<string>();
  useImperativeHandle(ref, () => setHint, []);
  return (
    <footer className={classes.hints}>
      <p>{hint || "A cell with a line at its left is the FMEA's own control or class."}</p>
      <ForEditors>
        <p>{keyHelp}</p>
      </ForEditors>
    </footer>
  );
}
