import { Button } from "@mantine/core";
import { Check } from "lucide-react";
import { Link } from "wouter";
import { ForEditors } from "../accounts/ReadOnly";
import { rowsPath } from "../app/links";
import type { Signer } from "../revisions/useSigner";
import { momentText } from "../ui/format";
import { Aside } from "../ui/Table";
import { Composer } from "./Composer";
import classes from "./comments.module.css";
import { reply, type Thread, useResolving } from "./useComments";

interface Props {
  analysisId: string;
  thread: Thread;
  signer: Signer;
  /** Whether it stands away from its row, and so names that in full and leads there. */
  away?: boolean;
}

export function ThreadCard({ analysisId, thread, signer, away }: Props) {
  const { number, node, subject, rowRemoved, comments, resolution } = thread;
  const resolving = useResolving(analysisId, thread);
  const row = subject.at(-1) ?? "A blank row";
  return (
    <article
      className={classes.thread}
      data-away={away}
      data-resolved={resolution ? true : undefined}
      aria-label={`Thread on ${row}`}
    >
      <header>
        <h3>{away && !rowRemoved ? <Link href={rowsPath(analysisId, { risk: node })}>{row}</Link> : row}</h3>
        {away && subject.length > 1 && <Aside>{subject.slice(0, -1).join(" / ")}</Aside>}
        {rowRemoved && <p className={classes.removed}>This row has been removed.</p>}
      </header>
      <div className={classes.talk}>
        {comments.map(({ name, time, text }, at) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: comments are only ever added
          <div key={at}>
            <b>{name}</b> <time dateTime={time}>{momentText(time)}</time>
            <p>{text}</p>
          </div>
        ))}
        {resolution && (
          <p className={classes.resolved}>
            <Check size="1em" /> Resolved by {resolution.name}, {momentText(resolution.time)}
          </p>
        )}
        <Composer
          brief
          place={`${analysisId} thread ${number}`}
          label={`Reply on ${row}`}
          verb="Reply"
          signer={signer}
          send={(text) => reply(analysisId, number, { text, name: signer.name })}
        >
          <ForEditors>
            <Button
              variant="default"
              onClick={() =>
                !resolving.isPending && (resolution || signer.ready()) && resolving.mutate(signer.name)
              }
            >
              {resolution ? "Reopen" : "Resolve"}
            </Button>
          </ForEditors>
        </Composer>
      </div>
    </article>
  );
}
