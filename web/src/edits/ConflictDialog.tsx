import { Button } from "@mantine/core";
import type { Conflict, RequestedChange } from "./change";
import { Decision } from "./Decision";
import type { EditQueue } from "./EditQueue";
import classes from "./edits.module.css";
import { keepingTheirs, usingMine } from "./resolution";
import { changeText, fieldName, trailText, valueText } from "./wording";

interface Props {
  queue: EditQueue;
  conflicts: Conflict[];
  /** Undo and redo take back one's own changes only, so they never offer to overwrite. */
  retraces?: "undo" | "redo";
}

const names = new Intl.ListFormat("en-GB");

export function ConflictDialog({ queue, conflicts, retraces }: Props) {
  const changes = queue.state.pending[0]?.changes ?? [];
  const canInsist = !retraces && usingMine(changes, conflicts) !== undefined;
  const who = conflicts.every(({ by }) => by)
    ? names.format(new Set(conflicts.map(({ by }) => by ?? "")))
    : "Someone else, or you in another window,";
  const rest = keepingTheirs(changes, conflicts).length > 0;
  const done = `${retraces}ne`;
  const buttons = (
    <>
      <Button variant={canInsist ? "default" : "filled"} onClick={queue.keepTheirs}>
        Keep theirs
      </Button>
      {canInsist && <Button onClick={queue.insistOnMine}>Use mine</Button>}
    </>
  );
  return (
    <Decision
      title={retraces ? `A later change stands in the way of ${retraces}` : "This was changed meanwhile"}
      buttons={buttons}
    >
      {retraces ? (
        <p>
          {who} changed this after you. Only your own changes can be {done}, so theirs stays.
          {rest && ` The rest of the step will be ${done}.`}
        </p>
      ) : (
        <p>
          {who} saved a change first.{" "}
          {canInsist ? "Choose which stays." : "Yours can no longer be made; copy any wording that you need."}
          {rest && " The rest of your edit is saved either way."}
        </p>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard */}
      <section className={classes.scroller} aria-label="Conflicts" tabIndex={0}>
        <table className={classes.conflicts}>
          <thead>
            <tr>
              <th scope="col">What</th>
              <th scope="col">Theirs</th>
              <th scope="col">{retraces ? `If ${done}` : "Mine"}</th>
            </tr>
          </thead>
          <tbody>
            {conflicts.map((conflict) => (
              <Versions key={conflict.index} conflict={conflict} change={changes[conflict.index]} />
            ))}
          </tbody>
        </table>
      </section>
    </Decision>
  );
}

const theirDoing = { gone: "Deleted it", altered: "Changed it, or something under it" };

function Versions({ conflict, change }: { conflict: Conflict; change?: RequestedChange }) {
  const { reason, subject, current, message } = conflict;
  const set = change?.op === "set" ? change : undefined;
  const theirs =
    reason === "value"
      ? valueText(set?.field ?? "", current)
      : reason === "structure"
        ? message
        : theirDoing[reason];
  const mine = set ? valueText(set.field, set.to) : change && changeText(change);
  return (
    <tr>
      <th scope="row">
        {set ? fieldName(set.field, subject.at(-1)?.kind) : subject.length === 0 && "Its row"}
        <div className={classes.trail}>
          {trailText(set?.field === "text" ? subject.slice(0, -1) : subject)}
        </div>
      </th>
      <td>{theirs || <i>empty</i>}</td>
      <td>{mine || <i>empty</i>}</td>
    </tr>
  );
}
