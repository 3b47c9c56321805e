import { ActionIcon, Button } from "@mantine/core";
import { Link2, Plus, X } from "lucide-react";
import { useRef, useState } from "react";
import { Link } from "wouter";
import { ForEditors } from "../accounts/ReadOnly";
import type { Schemas } from "../api/client";
import type { Analysis } from "../app/useAnalysis";
import { editsOf } from "../edits/useEdits";
import { Note, Section } from "../ui/Page";
import { Pager } from "../ui/Pager";
import { Aside } from "../ui/Table";
import { LinkDialog, UnlinkDialog } from "./LinkDialogs";
import { type LinkStart, linkChanges, type Side } from "./linking";
import classes from "./net.module.css";
import { netPath } from "./netPath";
import { severityText } from "./ShiftList";
import { type ModeName, modeText, modeWords, type NetEnd } from "./useNet";

interface Props {
  analysis: Analysis;
  side: Side;
  mode: ModeName;
  ends: Schemas["Ends"];
  onMove: (offset: number) => void;
}

/** A mode's effects or causes, each with its links. */
export function EndList({ analysis, side, mode, ends, onMove }: Props) {
  const [opened, setOpened] = useState<{ start: LinkStart } | { link: Schemas["NetLink"] }>();
  const add = useRef<HTMLButtonElement>(null);
  const fresh: LinkStart = { side, mode, last: ends.last ?? null, paired: ends.paired };
  const way = side === "effect" ? "above" : "below";
  const close = () => {
    setOpened(undefined);
    add.current?.focus();
  };
  const own = ({ id, text, links: [implied] }: NetEnd) =>
    id ? (
      <Button
        variant="subtle"
        size="compact-xs"
        leftSection={<Link2 size="1em" />}
        aria-label={`Link “${text}”`}
        onClick={() => setOpened({ start: { ...fresh, end: { id, text } } })}
      >
        Link
      </Button>
    ) : (
      side === "cause" &&
      implied && (
        <Button
          variant="subtle"
          size="compact-xs"
          title="Gives it a row in the worksheet, for its occurrence and detection"
          onClick={() => editsOf(analysis.id).submit(linkChanges(fresh, implied.name))}
        >
          Add a row to rate
        </Button>
      )
    );
  return (
    <Section
      title={side === "effect" ? "Effects" : "Causes"}
      tools={
        <ForEditors>
          <Button
            ref={add}
            variant="default"
            leftSection={<Plus size="1em" />}
            onClick={() => setOpened({ start: fresh })}
          >
            Add a mode {way}
          </Button>
        </ForEditors>
      }
    >
      {ends.ends.length === 0 && <Note>This failure mode has no {side} yet.</Note>}
      <ul className={classes.ends}>
        {ends.ends.map((end) => (
          <li key={end.id ?? end.links[0]?.name.id}>
            <div>
              {end.text || `Unnamed ${side}`}{" "}
              {side === "effect" && <b>S {severityText(analysis.scheme, end.severity)}</b>}
              {end.links.map((link) => (
                <div key={link.name.id} className={classes.link}>
                  {side === "effect" ? "↑" : "↓"}
                  <Link href={netPath(analysis.id, link.name.id)}>
                    {link.name.item && `${link.name.item}: `}
                    {modeText(link.name)}
                  </Link>
                  <ForEditors>
                    <ActionIcon
                      size="xs"
                      title="Unlink"
                      aria-label={`Unlink ${modeWords(link.name)}`}
                      onClick={() => setOpened({ link })}
                    >
                      <X size="1em" />
                    </ActionIcon>
                  </ForEditors>
                </div>
              ))}
              {end.inheritance && <Aside>{end.inheritance}</Aside>}
            </div>
            <ForEditors>{own(end)}</ForEditors>
          </li>
        ))}
      </ul>
      <Pager slice={ends.paging} onMove={onMove} />
      {opened && "start" in opened && <LinkDialog analysis={analysis} start={opened.start} onClose={close} />}
      {opened && "link" in opened && <UnlinkDialog analysis={analysis} link={opened.link} onClose={close} />}
    </Section>
  );
}
