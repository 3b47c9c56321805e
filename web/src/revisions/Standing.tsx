import { Button } from "@mantine/core";
import { useState } from "react";
import { may } from "../accounts/roles";
import type { Analysis } from "../app/useAnalysis";
import { Callout } from "../ui/Callout";
import { Section } from "../ui/Page";
import { Changes } from "./Changes";
import { StepDialog } from "./StepDialog";
import { type Deed, type Revision, stateNames } from "./useRevisions";

/** Where the analysis stands, and the steps that the user can take from there. */
export function Standing({ analysis, latest }: { analysis: Analysis; latest: Revision }) {
  const { id } = analysis;
  const { number, state, steps, version } = latest;
  const [opened, setOpened] = useState<{ deed: Deed; revision: Revision }>();
  const open = (deed: Deed) => () => setOpened({ deed, revision: latest });
  const last = steps.at(-1);
  const note = {
    draft: "Submit it for review when it is ready. Once approved, it is kept as it is for good.",
    "in-review": may(analysis, "approver")
      ? "Approve it, or send it back. Any edit makes it a draft again."
      : "It waits for an approver. Any edit makes it a draft again.",
    approved: `The next edit opens the draft of revision ${number + 1}.`,
  }[state];
  const tools = !analysis.binnedAt && (
    <>
      {state === "draft" && may(analysis, "editor") && (
        <Button onClick={open("submit")}>Submit for review</Button>
      )}
      {state === "in-review" && may(analysis, "approver") && (
        <>
          <Button variant="default" onClick={open("send-back")}>
            Send back
          </Button>
          <Button onClick={open("approve")}>Approve</Button>
        </>
      )}
    </>
  );
  return (
    <Section
      title={`Revision ${number} is ${state === "draft" ? "a " : ""}${stateNames[state]}`}
      {...{ note, tools }}
    >
      {last?.type === "sent-back" && (
        <Callout>
          <b>{last.name} sent it back:</b> {last.note}
        </Callout>
      )}
      {state === "draft" && last?.type === "submitted" && (
        <>
          <Callout>It was edited after {last.name} submitted it, so it has to be submitted again.</Callout>
          <Changes analysisId={id} from={last.version} to={version} linked />
        </>
      )}
      {opened && (
        <StepDialog
          analysisId={id}
          {...opened}
          overtaken={opened.revision.version !== version}
          onClose={() => setOpened(undefined)}
        />
      )}
    </Section>
  );
}
