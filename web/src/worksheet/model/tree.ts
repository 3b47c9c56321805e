/** The part of an analysis that is in the window, and changes applied to it ahead of the server. */

export type Kind =
  "column" | "item" | "function" | "mode" | "effect" | "cause" | "control" | "action" | "characteristic";

/** A node as in the native file: its id, its fields, and a list for each kind of child. */
export interface Node {
  id: string;
  [field: string]: unknown;
}

export interface Place {
  parent: string;
  after: string | null;
}

export type Change =
  | { op: "add" | "remove"; kind: string; place: Place; node: Node }
  | { op: "set"; id: string; field: string; from: unknown; to: unknown }
  | { op: "remove"; id: string }
  | { op: "move"; id: string; from?: Place; to: Place }
  | { op: "link" | "unlink"; id: string; field: string; target: string };

const KINDS: readonly Kind[] = [
  "column",
  "item",
  "function",
  "mode",
  "effect",
  "cause",
  "control",
  "action",
  "characteristic",
];

/** The window holds only some of the nodes of these kinds; of the others, all that a parent has. */
const WINDOWED: readonly string[] = ["item", "function", "mode", "cause"];

export const childrenOf = (node: Node, kind: string) => (node[`${kind}s`] ?? []) as Node[];
export const listOf = (node: Node | undefined, field: string) => (node?.[field] ?? []) as string[];
export const textOf = (node: Node | undefined) => (node?.text ?? "") as string;

/** Null where absent. A member of a group of fields has a key such as `extra.Supplier`. */
export function fieldOf(node: Node | undefined, field: string): unknown {
  const dot = field.indexOf(".");
  if (dot < 0) return node?.[field] ?? null;
  const group = (node?.[field.slice(0, dot)] ?? {}) as Record<string, unknown>;
  const name = field.slice(dot + 1);
  return Object.hasOwn(group, name) ? group[name] : null;
}

export function putField(node: Node, field: string, value: unknown): void {
  const dot = field.indexOf(".");
  if (dot >= 0) {
    const [key, name] = [field.slice(0, dot), field.slice(dot + 1)];
    const others = Object.entries(node[key] ?? {}).filter(([each]) => each !== name);
    node[key] = Object.fromEntries(value === null ? others : [...others, [name, value]]);
  } else if (value === null) {
    delete node[field];
  } else {
    node[field] = value;
  }
}

export function walk(node: Node, visit: (node: Node, parent: Node, kind: Kind) => void): void {
  for (const kind of KINDS) {
    for (const child of childrenOf(node, kind)) {
      visit(child, node, kind);
      walk(child, visit);
    }
  }
}

export const subjectOf = (change: Change) => ("node" in change ? change.node.id : change.id);

/**
 * Applying a change that the window already shows alters nothing, since a window may arrive before
 * the word that an edit in it was saved. Changes outside the window are passed over.
 */
export function withChanges(root: Node, changes: readonly Change[]): Node {
  if (changes.length === 0) return root;
  const copy = structuredClone(root);
  const tree = new Tree(copy);
  for (const change of changes) tree.apply(change);
  return copy;
}

interface Standing {
  node: Node;
  parent: Node;
  kind: string;
}

/** Sorted by risk, an item, function or mode stands in the window once for each run of its rows. */
class Tree {
  private readonly copies = new Map<string, Standing[]>();

  constructor(root: Node) {
    this.index({ node: root, parent: root, kind: "analysis" });
  }

  apply(change: Change): void {
    const copies = this.copies.get(subjectOf(change)) ?? [];
    switch (change.op) {
      case "set":
        for (const { node } of copies) putField(node, change.field, change.to);
        break;
      case "link":
      case "unlink":
        for (const { node } of copies) {
          const others = listOf(node, change.field).filter((id) => id !== change.target);
          node[change.field] = change.op === "link" ? [...others, change.target].sort() : others;
        }
        break;
      case "add":
        if (copies.length === 0) this.insert(change.kind, change.place, change.node);
        break;
      case "remove":
        this.remove(copies);
        break;
      case "move":
        this.remove(copies);
        if (copies[0]) this.insert(copies[0].kind, change.to, copies[0].node);
        break;
    }
  }

  private insert(kind: string, place: Place, original: Node): void {
    for (const { node: parent } of this.copies.get(place.parent) ?? []) {
      const siblings = childrenOf(parent, kind);
      const at = siblings.findLastIndex(({ id }) => id === place.after) + 1;
      if (place.after !== null && at === 0) continue;
      const node = structuredClone(original);
      parent[`${kind}s`] = siblings.toSpliced(at, 0, node);
      this.index({ node, parent, kind });
      if (WINDOWED.includes(kind)) return;
    }
  }

  private remove(copies: readonly Standing[]): void {
    for (const { node, parent, kind } of copies) {
      parent[`${kind}s`] = childrenOf(parent, kind).filter((each) => each !== node);
      this.copies.delete(node.id);
      walk(node, ({ id }) => this.copies.delete(id));
    }
  }

  private index(top: Standing): void {
    const note = (node: Node, parent: Node, kind: string) =>
      this.copies.set(node.id, [...(this.copies.get(node.id) ?? []), { node, parent, kind }]);
    note(top.node, top.parent, top.kind);
    walk(top.node, note);
  }
}
