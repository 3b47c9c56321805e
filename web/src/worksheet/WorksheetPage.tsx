import { Button, Loader } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { analysisKey } from "../api/queryClient";
import type { Scheme } from "../risk/scheme";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import type { Node } from "./model/tree";
import { useSessionState } from "./session/useSession";
import { useArrangement } from "./tools/useArrangement";
import { useView } from "./tools/useView";
import { useWorksheet } from "./useWorksheet";
import { Worksheet } from "./Worksheet";

export function WorksheetPage({ analysisId: id }: { analysisId: string }) {
  const details = useQuery({
    queryKey: analysisKey(id, "details"),
    queryFn: () => answer(api.GET("/api/v1/analyses/{id}", { params: { path: { id } } })),
  });
  return (
    <Loaded query={details}>
      {({ scheme, lossStatements }) => (
        <Opened key={id} id={id} scheme={scheme as Scheme} losses={lossStatements as Node[]} />
      )}
    </Loaded>
  );
}

function Opened({ id, scheme, losses }: { id: string; scheme: Scheme; losses: readonly Node[] }) {
  const [arrangement, arrange] = useArrangement(id, scheme);
  const viewing = useView();
  const { session, entry } = useWorksheet(id, scheme, arrangement, viewing.view, viewing.risk);
  const state = useSessionState(session);
  const { sheet, failure } = state;
  if (sheet)
    return (
      <Worksheet {...{ id, scheme, losses, arrangement, arrange, viewing, session, entry, state, sheet }} />
    );
  if (!failure) return <Loader role="progressbar" aria-label="Loading" size="sm" mx="auto" my="xl" />;
  return (
    <Empty title="The rows could not be loaded">
      <p role="alert">{failure}</p>
      <Button mt="sm" variant="default" onClick={viewing.reapply}>
        Try again
      </Button>
    </Empty>
  );
}
