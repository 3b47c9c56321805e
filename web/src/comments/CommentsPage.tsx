import { Group } from "@mantine/core";
import { useSigner } from "../revisions/useSigner";
import { Choices } from "../ui/Choices";
import { Empty } from "../ui/Empty";
import { count } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Note, Page, Section } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { useQueryParameters } from "../ui/useQueryParameters";
import { ThreadCard } from "./ThreadCard";
import { useThreads } from "./useComments";

export function CommentsPage({ analysisId }: { analysisId: string }) {
  const [parameters, set] = useQueryParameters();
  const shown = parameters.get("show") === "resolved" ? "resolved" : "open";
  const offset = Math.max(0, Math.trunc(Number(parameters.get("offset"))) || 0);
  const signer = useSigner();
  return (
    <Loaded query={useThreads(analysisId, { resolved: shown === "resolved", offset })}>
      {({ open, resolved, paging, threads }) =>
        open + resolved === 0 ? (
          <Empty title="No comments yet">
            To comment on a row of the worksheet, press Shift+F2 there or choose Comments from its menu.
          </Empty>
        ) : (
          <Page narrow>
            <Section
              title="Comments"
              note="The latest thread first. A comment is no edit, and is in no report."
            >
              <Group justify="space-between" align="end">
                <Choices
                  label="Threads to list"
                  choices={[
                    { value: "open", label: "Open", tally: count(open) },
                    { value: "resolved", label: "Resolved", tally: count(resolved) },
                  ]}
                  value={shown}
                  onChange={(show) => set({ show, offset: undefined })}
                />
                {signer.field}
              </Group>
              {threads.length === 0 && <Note>No thread is {shown}.</Note>}
              {threads.map((thread) => (
                <ThreadCard key={thread.number} {...{ analysisId, thread, signer }} away />
              ))}
              <Pager slice={paging} onMove={(to) => set({ offset: to })} />
            </Section>
          </Page>
        )
      }
    </Loaded>
  );
}
