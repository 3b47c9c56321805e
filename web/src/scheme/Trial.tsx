import { Button, Group, Stack } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { may } from "../accounts/roles";
import { answer, api, type Schemas } from "../api/client";
import { analysisKey } from "../api/queryClient";
import { rowsPath } from "../app/links";
import type { Analysis } from "../app/useAnalysis";
import { ROOT, sameValue, setting } from "../edits/change";
import { editsOf } from "../edits/useEdits";
import { VerdictBadge } from "../risk/badges";
import { RiskName } from "../risk/RiskName";
import { Callout } from "../ui/Callout";
import { count, counted } from "../ui/format";
import { Note, Section } from "../ui/Page";
import { NumberCell, Table } from "../ui/Table";
import type { Draft } from "./draft";

interface Props {
  analysis: Analysis;
  draft: Draft | null;
  onDone: () => void;
}

/** What the draft would do to the analysis, and the buttons that apply or discard it. */
export function Trial({ analysis, draft, onDone }: Props) {
  const { id } = analysis;
  const queries = useQueryClient();
  const [applying, setApplying] = useState(false);
  const wanted = draft?.scheme ?? analysis.scheme;
  const [tried] = useDebouncedValue(wanted, 200);
  const trial = useQuery({
    queryKey: analysisKey(id, "trial", tried),
    queryFn: () =>
      answer(api.POST("/api/internal/analyses/{id}/scheme-trial", { params: { path: { id } }, body: tried })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const outcome = tried === wanted && trial.isSuccess && !trial.isPlaceholderData ? trial.data : undefined;

  const apply = async () => {
    if (draft && outcome) {
      setApplying(true);
      const saved = await editsOf(id).submit(setting(ROOT, "scheme", draft.base, outcome.scheme));
      await queries.invalidateQueries({ queryKey: analysisKey(id, "details") });
      setApplying(false);
      if (saved) {
        onDone();
      }
    }
  };

  return (
    <Stack p="md">
      <Section
        title={draft ? "If you apply this" : "Verdicts now"}
        note={
          draft
            ? "Nothing is saved until you do."
            : may(analysis, "editor") && "Edit the scheme to see here which verdicts would change."
        }
      >
        {draft && (
          <Group gap="xs">
            <Button
              disabled={!outcome || sameValue(outcome.scheme, analysis.scheme)}
              loading={applying}
              onClick={apply}
            >
              Apply
            </Button>
            <Button variant="default" onClick={onDone}>
              Discard
            </Button>
          </Group>
        )}
      </Section>
      {trial.error && (
        <Callout alert>{trial.error.message.replace(/^./, (first) => first.toUpperCase())}</Callout>
      )}
      {trial.data && <Outcome analysisId={id} trial={trial.data} drafted={draft !== null} />}
    </Stack>
  );
}

function Outcome({
  analysisId,
  trial,
  drafted,
}: {
  analysisId: string;
  trial: Schemas["SchemeTrial"];
  drafted: boolean;
}) {
  return (
    <>
      {drafted && trial.cautions.map((caution) => <Callout key={caution}>{caution}</Callout>)}
      <Table
        columns={[
          "Current verdict",
          { name: "Now", number: true },
          drafted && { name: "Then", number: true },
        ]}
      >
        {trial.totals.map(({ verdict, before, after }) => (
          <tr key={verdict}>
            <th scope="row">
              <VerdictBadge short verdict={verdict} />
            </th>
            <NumberCell>{count(before)}</NumberCell>
            {drafted && <NumberCell>{after === before ? count(after) : <b>{count(after)}</b>}</NumberCell>}
          </tr>
        ))}
      </Table>
      <p role="status">
        <b>
          {drafted &&
            (trial.changed === 0
              ? "No verdict would change"
              : `${counted(trial.changed, "verdict")} would change`)}
        </b>
      </p>
      {drafted &&
        trial.shifts.map(({ riskId, mode, cause, stage, before, after, reason }) => (
          <div key={riskId}>
            <RiskName href={rowsPath(analysisId, { risk: riskId })} mode={mode} detail={cause} />
            <Group gap={6} mt={2}>
              <VerdictBadge short verdict={before} /> to{" "}
              <VerdictBadge short verdict={after} reason={reason} />
              {stage !== "current" && <Note>{stage} ratings</Note>}
            </Group>
          </div>
        ))}
      {trial.changed > trial.shifts.length && (
        <Note>And {count(trial.changed - trial.shifts.length)} more.</Note>
      )}
    </>
  );
}
