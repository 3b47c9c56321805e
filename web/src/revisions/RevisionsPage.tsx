import { NativeSelect } from "@mantine/core";
import type { Analysis } from "../app/useAnalysis";
import { Loaded } from "../ui/Loaded";
import { Page, Section } from "../ui/Page";
import { useQueryParameters } from "../ui/useQueryParameters";
import { Changes } from "./Changes";
import { RevisionList } from "./RevisionList";
import { Standing } from "./Standing";
import { type Revision, stateNames, useRevisions } from "./useRevisions";

export function RevisionsPage({ analysisId, analysis }: { analysisId: string; analysis: Analysis }) {
  return (
    <Loaded query={useRevisions(analysisId)}>
      {(revisions) => {
        const [latest, previous] = revisions as [Revision, Revision?];
        return (
          <Page narrow>
            <Standing {...{ analysis, latest }} />
            <RevisionList {...{ analysisId, revisions, latest }} />
            {previous && <Comparison {...{ analysisId, revisions, latest, previous }} />}
          </Page>
        );
      }}
    </Loaded>
  );
}

interface ComparisonProps {
  analysisId: string;
  revisions: Revision[];
  latest: Revision;
  previous: Revision;
}

function Comparison({ analysisId, revisions, latest, previous }: ComparisonProps) {
  const [parameters, set] = useQueryParameters();
  const chosen = (end: string) => revisions.find(({ number }) => String(number) === parameters.get(end));
  const [from, to] = [chosen("from") ?? previous, chosen("to") ?? latest];
  const picker = (end: string, revision: Revision) => (
    <NativeSelect
      size="xs"
      aria-label={`Compare ${end}`}
      data={revisions.map(({ number, state }) => ({
        value: String(number),
        label: `Revision ${number}, ${stateNames[state]}`,
      }))}
      value={String(revision.number)}
      onChange={({ target }) => set({ [end]: target.value })}
    />
  );
  return (
    <Section
      title="Compare"
      tools={
        <>
          From {picker("from", from)} to {picker("to", to)}
        </>
      }
    >
      <Changes
        key={`${from.number} ${to.number}`}
        analysisId={analysisId}
        from={from.version}
        to={to.version}
        linked={to === latest}
      />
    </Section>
  );
}
