import { Button } from "@mantine/core";
import { useLayoutEffect } from "react";
import type { Analysis } from "../app/useAnalysis";
import { Empty } from "../ui/Empty";
import { Spinner } from "../ui/Spinner";
import { formFor } from "./model/forms";
import type { Node } from "./model/tree";
import { useSessionState } from "./session/useSession";
import { useArrangement } from "./tools/useArrangement";
import { useView } from "./tools/useView";
import { useWorksheet } from "./useWorksheet";
import { Worksheet } from "./Worksheet";

export function WorksheetPage({ analysis }: { analysis: Analysis }) {
  const { id, scheme } = analysis;
  const losses = analysis.lossStatements as Node[];
  const { arrangement, arrange, formChosen } = useArrangement(id, scheme);
  const viewing = useView();
  const { session, entry } = useWorksheet(id, scheme, arrangement, viewing.view, viewing.risk);
  const state = useSessionState(session);
  const { sheet, failure } = state;
  const loaded = sheet !== undefined;
  useLayoutEffect(() => {
    const first = loaded && !formChosen ? session.state.sheet : undefined;
    const form = first && formFor(first.root);
    if (form) arrange({ form });
  }, [loaded, formChosen, session, arrange]);
  if (sheet)
    return (
      <Worksheet {...{ id, scheme, losses, arrangement, arrange, viewing, session, entry, state, sheet }} />
    );
  if (!failure) return <Spinner />;
  return (
    <Empty title="The rows could not be loaded">
      <p role="alert">{failure}</p>
      <Button mt="sm" variant="default" onClick={viewing.reapply}>
        Try again
      </Button>
    </Empty>
  );
}
