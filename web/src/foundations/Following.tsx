import { Button, Group, Modal, Stack } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { Link } from "wouter";
import { may } from "../accounts/roles";
import { analysisPath } from "../app/links";
import type { Analysis } from "../app/useAnalysis";
import { complain } from "../ui/complain";
import { count, counted } from "../ui/format";
import { Section } from "../ui/Page";
import { Update } from "./Update";
import { detach, type Relative, useDeciding } from "./useFoundation";

/** A derived analysis's side: its foundation, if the user may see that, and what is new there. */
export function Following({ analysis, foundation }: { analysis: Analysis; foundation: Relative | null }) {
  const deciding = useDeciding(analysis.id);
  const { variables: decided, data: version, isSuccess } = deciding;
  const note = foundation ? (
    <>
      Derived from revision {foundation.derivedFrom} of{" "}
      <Link href={analysisPath(foundation.id, "foundation")}>{foundation.title || "Untitled analysis"}</Link>.
      {foundation.behind && " A change that you decline is not offered again; one left for later stays here."}
    </>
  ) : (
    "It is not shared with you, so its changes are not shown. Its owner can change that."
  );
  const title = !foundation
    ? "This analysis follows a foundation"
    : foundation.behind
      ? `The foundation is at revision ${foundation.latest}`
      : `Up to date with revision ${foundation.latest} of the foundation`;
  return (
    <>
      <Section {...{ title, note }} tools={may(analysis, "owner") && <Detach analysisId={analysis.id} />}>
        {isSuccess && (version === undefined || version === analysis.version) && (
          <p role="status">
            Took {counted(decided.take.length, "change")} and declined {count(decided.decline.length)}.
            {version !== undefined && " Undo takes these choices back."}
          </p>
        )}
      </Section>
      {foundation?.behind && <Update {...{ analysis, deciding }} />}
    </>
  );
}

function Detach({ analysisId }: { analysisId: string }) {
  const [opened, { open, close }] = useDisclosure();
  const { mutate, isPending } = useMutation({
    mutationFn: () => detach(analysisId),
    onError: complain("The analysis still follows its foundation"),
  });
  return (
    <>
      <Button variant="default" onClick={open}>
        Stop following…
      </Button>
      <Modal opened={opened} onClose={close} title="Stop following the foundation">
        <Stack gap="sm">
          <p>The analysis keeps all that it has, and is offered no more changes. This cannot be undone.</p>
          <Group justify="end" gap="xs">
            <Button variant="default" data-autofocus onClick={close}>
              Cancel
            </Button>
            <Button loading={isPending} onClick={() => mutate()}>
              Stop following
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
