/** Small analyses for tests, and a way to read a grid as text. */
import { readFileSync } from "node:fs";
import type { Scheme } from "../risk/scheme";
import { textFor } from "./editing/values";
import { showsNode } from "./model/column";
import type { Grid } from "./model/cursor";
import { columnsOf, type Form, firstArrangement } from "./model/forms";
import { layOut } from "./model/layout";
import { fieldOf, type Node } from "./model/tree";

export function builtIn(id: string): Scheme {
  const folder = new URL("../../../formats/src/main/resources/dev/faultline/schemes/", import.meta.url);
  return JSON.parse(readFileSync(new URL(`${id}.json`, folder), "utf8"));
}

export const scheme = builtIn("automotive-design");

/** Its wording is its id. */
export const node = (id: string, rest: object = {}): Node => ({ id, text: id, ...rest });

export const analysisOf = (...modes: Node[]): Node => ({
  id: "analysis",
  items: [node("Pump", { functions: [node("Move", { modes })] })],
});

export function columnsNamed(ids: string, form: Form = "classic") {
  const all = columnsOf(scheme, [], { ...firstArrangement(scheme), form });
  return ids.split(" ").flatMap((id) => all.filter((column) => column.id === id));
}

export function gridOf(root: Node, ids: string, form?: Form): Grid {
  const columns = columnsNamed(ids, form);
  const shown = new Set(columns.map(({ slot }) => slot));
  return { columns, lines: layOut(root, { firstRow: 0, shown, newRow: true }) };
}

/** A line as `a|b|c`, with ^ where a cell goes on from above. The empty line at the end is left out. */
export function drawn({ lines, columns }: Grid): string[] {
  return lines.slice(0, -1).map((line, index) =>
    columns
      .map((column) => {
        const { node: own, first } = line.spans[column.slot];
        const value = showsNode(column, own) ? fieldOf(own, column.field ?? "") : null;
        return first < index ? "^" : textFor(column, value, scheme);
      })
      .join("|"),
  );
}
