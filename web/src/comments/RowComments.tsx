import { Drawer, Stack } from "@mantine/core";
import { useState } from "react";
import { useSigner } from "../revisions/useSigner";
import { Loaded } from "../ui/Loaded";
import { Pager } from "../ui/Pager";
import { SLOT_NAMES } from "../worksheet/session/shaping";
import { Composer } from "./Composer";
import type { CommentedRow } from "./rows";
import { ThreadCard } from "./ThreadCard";
import { begin, useThreads } from "./useComments";

interface Props {
  analysisId: string;
  row: CommentedRow;
  onClose: () => void;
}

/** The threads of one line of the worksheet, beside it. */
export function RowComments({ analysisId, row: { nodes, subject }, onClose }: Props) {
  const [offset, setOffset] = useState(0);
  const query = useThreads(analysisId, { node: nodes, offset });
  const signer = useSigner();
  const name = SLOT_NAMES[subject.slot];
  return (
    <Drawer opened onClose={onClose} returnFocus={false} size="28rem" title="Comments on this row">
      <Stack gap="sm">
        {signer.field}
        <Composer
          place={`${analysisId} node ${subject.id}`}
          label={
            subject.text ? `New comment on the ${name} “${subject.text}”` : `New comment on this ${name}`
          }
          verb="Comment"
          signer={signer}
          send={(text) => begin(analysisId, { node: subject.id, text, name: signer.name })}
        />
        <Loaded query={query}>
          {({ paging, threads }) => (
            <>
              {threads.map((thread) => (
                <ThreadCard key={thread.number} {...{ analysisId, thread, signer }} />
              ))}
              <Pager slice={paging} onMove={setOffset} />
            </>
          )}
        </Loaded>
      </Stack>
    </Drawer>
  );
}
