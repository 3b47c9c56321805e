import { Button, Group, Stack } from "@mantine/core";
import { Link } from "wouter";
import { ForEditors } from "../accounts/ReadOnly";
import { answer, api } from "../api/client";
import { rowsPath } from "../app/links";
import type { FieldValue } from "../edits/change";
import { ChoiceField, TextField } from "../fields/inputs";
import { type Stored, stored } from "../fields/stored";
import { optionsOf } from "../risk/vocabulary";
import { complain } from "../ui/complain";
import { Note } from "../ui/Page";
import { type Branch, ITEM_TYPES, kindName, labelOf, lineage } from "./outline";
import { type Step, stepped } from "./places";
import classes from "./structure.module.css";
import type { Structure } from "./useStructure";

const MOVES: Record<Step, string> = { up: "Up", down: "Down", in: "In", out: "Out" };

/** The fields of the chosen node, and what can be done with it. */
export function Details({ tree, branch }: { tree: Structure; branch: Branch }) {
  const { id, kind, node } = branch;
  const field = (key: string) => stored(tree.edits, tree.fetched.version, id, key, node[key] as FieldValue);
  const text = (label: string, key: string) => <TextField size="xs" label={label} field={field(key)} />;
  const wholes = lineage(branch.parent).toReversed().map(labelOf).join(" › ");
  return (
    <Stack gap="xs" className={classes.details}>
      <div>
        <h2>{kindName(branch)}</h2>
        {wholes && <Note>In {wholes}</Note>}
      </div>
      {text("Name", "text")}
      {kind === "function" ? text("Requirement", "requirement") : text("Number", "number")}
      {kind === "item" && (
        <ChoiceField
          size="xs"
          label="Type"
          field={field("type")}
          options={[
            {
              value: "",
              label: branch.type && !node.type ? "Not stated; taken as a step" : "Part or process item",
            },
            ...optionsOf(ITEM_TYPES),
          ]}
        />
      )}
      {kind === "characteristic" && (
        <>
          <ChoiceField
            size="xs"
            label="Characteristic of"
            field={{ ...field("aspect"), value: field("aspect").value ?? "product" }}
            options={optionsOf({ product: "The product", process: "The process" })}
          />
          {text("Specification", "specification")}
          <TextField size="xs" label="Special class" field={specialClass(tree, id)} />
        </>
      )}
      {kind !== "characteristic" && (
        <Link href={rowsPath(tree.analysisId, { risk: id })}>Open in the worksheet</Link>
      )}
      <ForEditors>
        <Group gap={6} mt="xs">
          {optionsOf(MOVES).map(({ value, label }) => {
            const to = stepped(tree.outline, branch, value);
            return (
              <Button
                key={value}
                variant="default"
                aria-label={`Move ${value}`}
                aria-disabled={!to}
                data-disabled={!to || undefined}
                onClick={() => tree.move(branch, to)}
              >
                {label}
              </Button>
            );
          })}
          <Button variant="default" ml="auto" onClick={() => tree.remove(branch)}>
            Remove
          </Button>
        </Group>
        <dl className={classes.keys}>
          <dt>Enter</dt>
          <dd>Rename</dd>
          <dt>Ctrl+Enter</dt>
          <dd>Add another below</dd>
          <dt>Ctrl+Shift+Enter</dt>
          <dd>Add an item within</dd>
          <dt>Alt+Shift+arrows</dt>
          <dd>Move, or drag it</dd>
          <dt>Delete</dt>
          <dd>Remove</dd>
        </dl>
      </ForEditors>
    </Stack>
  );
}

/** The class may be stored on the causes that link to the characteristic, so the server works the changes out. */
function specialClass({ analysisId: id, fetched, edits }: Structure, characteristic: string): Stored {
  return {
    value: fetched.specialClasses[characteristic] ?? null,
    set: (to, from) => {
      if ((to ?? "") === (from ?? "")) return;
      const params = { path: { id, characteristic }, query: { to: String(to ?? "") } };
      edits
        .saved()
        .then(() =>
          answer(api.GET("/api/internal/analyses/{id}/structure/{characteristic}/special-class", { params })),
        )
        .then(edits.submit, complain(`The special class “${to}” was not saved`));
    },
  };
}
