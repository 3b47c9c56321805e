import { Button, FileButton, Group } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useRef } from "react";
import { Link } from "wouter";
import { ForEditors } from "../accounts/ReadOnly";
import { answer, api } from "../api/client";
import { analysisPath } from "../app/links";
import { type Analysis, useAnalysisQuery } from "../app/useAnalysis";
import { editsOf } from "../edits/useEdits";
import { Callout } from "../ui/Callout";
import { complain } from "../ui/complain";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Note } from "../ui/Page";
import { useQueryParameters } from "../ui/useQueryParameters";
import { PAGE_LINES, PlanEditor } from "./PlanEditor";
import { PlanReview } from "./PlanReview";
import { usePlanFile } from "./usePlanFile";

export function PlanPage({ analysisId, analysis }: { analysisId: string; analysis: Analysis }) {
  const [parameters, setParameters] = useQueryParameters();
  const query = {
    offset: Math.max(0, Math.trunc(Number(parameters.get("offset"))) || 0),
    limit: PAGE_LINES,
    row: parameters.get("row") ?? undefined,
  };
  const plan = useAnalysisQuery(analysisId, ["control-plan", query], (path) =>
    api.GET("/api/internal/analyses/{id}/control-plan", { params: { path, query } }),
  );
  const file = usePlanFile(analysisId);
  const resetChooser = useRef<() => void>(null);
  const start = useMutation({
    mutationFn: async () => {
      const edits = editsOf(analysisId);
      await edits.saved();
      const request = { params: { path: { id: analysisId } } };
      await edits.submit(await answer(api.POST("/api/internal/analyses/{id}/control-plan/start", request)));
      await plan.refetch();
    },
    onError: complain("No rows were added"),
  });
  if (file.shown) {
    return <PlanReview analysisId={analysisId} review={file.shown} file={file} />;
  }

  const choose = (chosen: File | null) => {
    if (chosen) file.open({ file: chosen, replace: false });
    resetChooser.current?.();
  };
  const chooser = (
    <FileButton resetRef={resetChooser} onChange={choose}>
      {(props) => (
        <Button {...props} variant="default" loading={file.review.isPending}>
          Check a plan file…
        </Button>
      )}
    </FileButton>
  );
  const starter = (name: string, variant: string) => (
    <ForEditors>
      <Button variant={variant} loading={start.isPending} onClick={() => start.mutate()}>
        {name}
      </Button>
    </ForEditors>
  );
  const refusal = file.review.error && <Callout alert>{file.review.error.message}</Callout>;
  return (
    <Loaded query={plan}>
      {(shown) =>
        shown.rows > 0 || parameters.has("blank") ? (
          <PlanEditor {...{ analysisId, analysis, shown }} message={refusal}>
            {shown.missing > 0 && starter("Add the missing rows", "default")}
            {chooser}
          </PlanEditor>
        ) : (
          <>
            {refusal}
            <Empty title="This analysis has no control plan">
              <p>
                A control plan says how each step is checked on the line. It shares its steps, special classes
                and controls with the FMEA, so a change in either shows in both.
              </p>
              <Group justify="center" gap="xs" my="sm">
                {shown.missing > 0 && starter("Start from the FMEA", "filled")}
                {shown.total > 0 && (
                  <ForEditors>
                    <Button variant="default" onClick={() => setParameters({ blank: "true" })}>
                      Start with no rows
                    </Button>
                  </ForEditors>
                )}
                {chooser}
              </Group>
              <Note>
                {shown.total > 0 ? (
                  "Your own plan, in Excel or any other table, is set against the FMEA before anything is saved."
                ) : (
                  <>
                    There are no process steps yet. Enter them in the{" "}
                    <Link href={analysisPath(analysisId)}>worksheet</Link>, or take them from a plan file.
                  </>
                )}
              </Note>
            </Empty>
          </>
        )
      }
    </Loaded>
  );
}
