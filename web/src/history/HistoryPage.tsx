import { Button, Group } from "@mantine/core";
import { Link } from "wouter";
import { ForEditors } from "../accounts/ReadOnly";
import { rowsPath } from "../app/links";
import { editsOf } from "../edits/useEdits";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Note, Page, Section } from "../ui/Page";
import { Aside, Table } from "../ui/Table";
import { type Entry, linesOf, placeOf } from "./account";
import classes from "./history.module.css";
import { useHistory } from "./useHistory";

const moment = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium" });

const columns = [
  { name: "Where", width: "27%" },
  { name: "What", width: "14%" },
  "Old value",
  "New value",
  { name: "Take back", width: "6.5rem", unseen: true },
];

export function HistoryPage({ analysisId }: { analysisId: string }) {
  const { query, showEarlier, showLater } = useHistory(analysisId);
  const pager = (showEarlier || showLater) && (
    <Group gap="xs">
      <Step name="Later" go={showLater} />
      <Step name="Earlier" go={showEarlier} />
    </Group>
  );
  return (
    <Loaded query={query}>
      {({ entries, earlier, createdAt }) => {
        const created = `The analysis was created on ${moment.format(new Date(createdAt))}.`;
        return entries.length === 0 ? (
          <Empty title="Nothing has been changed yet">{created} Every change will be listed here.</Empty>
        ) : (
          <Page>
            <Section
              title="History"
              note="Every saved change, the latest first. This list cannot be edited: taking back is a new change."
              tools={pager}
            >
              <div className={classes.history}>
                <Table
                  columns={[
                    {
                      name: entries.some(({ author }) => author) ? "When and who" : "Time",
                      width: "11.5rem",
                    },
                    ...columns,
                  ]}
                >
                  {entries.map((entry, at) => (
                    <Rows
                      key={`${entry.version}.${entry.ordinal}`}
                      {...{ analysisId, entry }}
                      above={entries[at - 1]}
                    />
                  ))}
                </Table>
              </div>
              {earlier === null && <Note>{created}</Note>}
            </Section>
          </Page>
        );
      }}
    </Loaded>
  );
}

/** Not `disabled`, which would drop the focus on reaching the last page. */
function Step({ name, go }: { name: string; go?: () => void }) {
  return (
    <Button variant="default" data-disabled={!go || undefined} aria-disabled={!go} onClick={go}>
      {name}
    </Button>
  );
}

/** The changes of one edit stand together under one time. */
function Rows({ analysisId, entry, above }: { analysisId: string; entry: Entry; above?: Entry }) {
  const { version, time, author, subject, op } = entry;
  const shownTime = moment.format(new Date(time));
  const node = subject[0]?.kind === "item" && op !== "remove" ? subject.at(-1)?.id : undefined;
  const opensEdit = version !== above?.version;
  const { name, within } = placeOf(entry);
  const place = (opensEdit || subject.at(-1)?.id !== above?.subject.at(-1)?.id) && (
    <>
      {node ? <Link href={rowsPath(analysisId, { risk: node })}>{name}</Link> : name}
      {within && <Aside>{within}</Aside>}
    </>
  );
  return linesOf(entry).map((line, at) => {
    const first = opensEdit && at === 0;
    return (
      // biome-ignore lint/suspicious/noArrayIndexKey: the lines of a logged change never alter
      <tr key={at} data-opens-edit={first || undefined}>
        <td className={classes.soft}>
          {first && <time dateTime={time}>{shownTime}</time>}
          {first && author && <div className={classes.author}>{author.name}</div>}
        </td>
        <td>{at === 0 && place}</td>
        <td>{line.what}</td>
        <td className={classes.soft}>
          <Value text={line.old} />
        </td>
        <td>
          <Value text={line.new} />
        </td>
        <td>
          {first && (
            <ForEditors>
              <Button
                variant="subtle"
                size="compact-xs"
                aria-label={`Take back the edit of ${shownTime}`}
                onClick={() => editsOf(analysisId).submit([{ op: "revert", version }])}
              >
                Take back
              </Button>
            </ForEditors>
          )}
        </td>
      </tr>
    );
  });
}

/** Of a long value, such as a whole failure mode, the first line stands for the rest until it is opened. */
function Value({ text }: { text: string }) {
  const [first, ...rest] = text.split("\n");
  return rest.length < 2 ? (
    text
  ) : (
    <details>
      <summary>{first}</summary>
      {rest.join("\n")}
    </details>
  );
}
