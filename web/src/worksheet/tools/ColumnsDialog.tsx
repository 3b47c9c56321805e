import { Button, Checkbox, Group, Modal, NativeSelect, Stack, TextInput } from "@mantine/core";
import { type FormEvent, useState } from "react";
import { newId, ROOT } from "../../edits/change";
import { optionsOf } from "../../risk/vocabulary";
import { type Column, nameOf, RATE_UNITS, type RateUnit } from "../model/column";
import { type Arrangement, isShown, OWNERS } from "../model/forms";
import { type Node, textOf } from "../model/tree";
import type { Plan } from "../session/Backend";
import type { Session } from "../session/Session";
import classes from "./tools.module.css";
import type { Arrange } from "./useArrangement";

interface Props {
  session: Session;
  columns: readonly Column[];
  arrangement: Arrangement;
  arrange: Arrange;
  onClose: () => void;
}

export function ColumnsDialog({ session, columns, arrangement, arrange, onClose }: Props) {
  const [problem, setProblem] = useState("");
  const own = columns.flatMap((column) => column.own ?? []);
  const alter = (plan: Plan) =>
    session.enqueue(() =>
      session.backend.plan(plan).then(
        (changes) => {
          session.submit(changes);
          setProblem("");
        },
        (error: Error) => setProblem(error.message),
      ),
    );
  const add = (name: string, belongsTo: string): boolean => {
    const taken = own.some((node) => textOf(node) === name);
    setProblem(taken ? `There is a column "${name}" already.` : "");
    if (taken || name === "") return false;
    const place = { parent: ROOT, after: own.at(-1)?.id ?? null };
    session.submit([{ op: "add", kind: "column", place, node: { id: newId(), text: name, belongsTo } }]);
    return true;
  };
  return (
    <Modal opened onClose={onClose} size="54rem" returnFocus={false} title="Columns">
      <Stack gap="sm">
        <div className={classes.columnList}>
          {columns.map((column) => (
            <Checkbox
              key={column.id}
              size="xs"
              label={nameOf(column)}
              disabled={column.id === "mode"}
              checked={isShown(column, arrangement)}
              onChange={({ target }) =>
                arrange({ shown: { ...arrangement.shown, [column.id]: target.checked } })
              }
            />
          ))}
        </div>
        <Group gap="xs" align="end">
          {arrangement.form === "criticality" && (
            <NativeSelect
              size="xs"
              label="Show and type λ"
              data={Object.entries(RATE_UNITS).map(([value, { label }]) => ({ value, label }))}
              value={arrangement.rateUnit}
              onChange={({ target }) => arrange({ rateUnit: target.value as RateUnit })}
            />
          )}
          <Button variant="default" onClick={() => arrange({ shown: {}, widths: {} })}>
            Usual columns and widths
          </Button>
        </Group>
        <h3 className={classes.heading}>The team's own columns</h3>
        {own.map((node) => (
          <OwnColumn key={`${node.id}/${textOf(node)}`} node={node} alter={alter} />
        ))}
        <NewColumn onAdd={add} />
        <p role="alert">{problem}</p>
      </Stack>
    </Modal>
  );
}

const submitted = (then: () => void) => (event: FormEvent) => {
  event.preventDefault();
  then();
};

function OwnColumn({ node, alter }: { node: Node; alter: (plan: Plan) => void }) {
  const [name, setName] = useState(textOf(node));
  const unchanged = name.trim() === textOf(node);
  return (
    <form
      className={classes.ownColumn}
      onSubmit={submitted(() => unchanged || alter({ op: "rename-column", node: node.id, name }))}
    >
      <TextInput
        size="xs"
        aria-label={`Name of ${textOf(node)}`}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <span>
        One value for each {OWNERS[(node.belongsTo ?? "cause") as keyof typeof OWNERS].toLowerCase()}
      </span>
      <Button type="submit" variant="default" disabled={unchanged}>
        Rename
      </Button>
      <Button variant="default" onClick={() => alter({ op: "remove-column", node: node.id })}>
        Remove with its values
      </Button>
    </form>
  );
}

function NewColumn({ onAdd }: { onAdd: (name: string, belongsTo: string) => boolean }) {
  const [name, setName] = useState("");
  const [owner, setOwner] = useState("cause");
  return (
    <form className={classes.ownColumn} onSubmit={submitted(() => onAdd(name.trim(), owner) && setName(""))}>
      <TextInput size="xs" label="New column" value={name} onChange={({ target }) => setName(target.value)} />
      <NativeSelect
        size="xs"
        label="One value for each"
        data={optionsOf(OWNERS)}
        value={owner}
        onChange={({ target }) => setOwner(target.value)}
      />
      <Button type="submit">Add</Button>
    </form>
  );
}
