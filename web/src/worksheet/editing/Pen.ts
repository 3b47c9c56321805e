/** Writes values into lines of the form as one list of changes, making the nodes that are missing. */

import { newId, ROOT } from "../../edits/change";
import { type Column, showsNode } from "../model/column";
import { holderOf, type Line, SLOT_RULES, SLOTS, type Slot } from "../model/layout";
import { type Change, childrenOf, fieldOf, type Node, type Place, putField } from "../model/tree";

export function isUnder(slot: Slot, above: Slot): boolean {
  if (above === "parent") return slot !== "parent";
  const { under } = SLOT_RULES[slot];
  return under !== undefined && (under === above || isUnder(under, above));
}

export const sameValue = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** By the type of the computed column that each is compared with. */
export const STATED: Record<string, string> = { rpn: "statedRpn", priority: "statedPriority" };

export class Pen {
  readonly changes: Change[] = [];
  /** The nodes of the line that is being written. */
  private nodes: Partial<Record<Slot, Node>> = {};
  private holders = { parent: ROOT, item: ROOT };
  /** New nodes are filled in place, so that a pasted block is a few additions and not thousands. */
  private readonly made = new Set<string>();
  private readonly written = new Map<string, unknown>();

  /** Without a line, it starts in an empty analysis. */
  constructor(line: Line | undefined) {
    this.moveTo(line);
  }

  /** @param keeps the slots in which the pen stays on the node that it has, perhaps a new one */
  moveTo(line: Line | undefined, keeps: (slot: Slot) => boolean = () => false): void {
    for (const slot of SLOTS) if (!keeps(slot)) this.nodes[slot] = line?.spans[slot].node;
    if (!keeps("item")) this.holders = { item: holderOf(line, 0), parent: holderOf(line, 1) };
  }

  nodeIn(slot: Slot): Node | undefined {
    return this.nodes[slot];
  }

  valueIn(column: Column): unknown {
    const node = this.nodes[column.slot];
    return node && column.field && showsNode(column, node) ? this.current(node, column.field) : null;
  }

  /** Clearing a cell never makes a node. */
  write(column: Column, value: unknown): void {
    if (column.field === undefined || sameValue(value, this.valueIn(column))) return;
    let node = this.ensure(column.slot);
    if (column.purpose && this.valueIn(column) === null) {
      if (this.current(node, "text") !== null) node = this.append(column.slot);
      this.set(node, "purpose", column.purpose);
    }
    this.set(node, column.field, value);
    if (column.field === "occurrence" && column.slot === "cause") this.set(node, "occurrenceBasis", null);
    if (column.type === "rating") this.outdateStated(column.slot);
  }

  /** Drops an imported sheet's own RPN or Action Priority from a cause or an action. */
  dropStated(node: Node | undefined, fields: readonly string[] = Object.values(STATED)): void {
    for (const field of fields) if (node) this.set(node, field, null);
  }

  /** The sheet's own figures were about the old ratings, and would be audited against the new ones. */
  private outdateStated(slot: Slot): void {
    const { mode, cause, action } = this.nodes;
    const causes = SLOT_RULES[slot].kind === "effect" ? childrenOf(mode as Node, "cause") : [cause as Node];
    const nodes =
      slot === "action" ? [action] : causes.flatMap((each) => [each, ...childrenOf(each, "action")]);
    for (const node of nodes) this.dropStated(node);
  }

  set(node: Node, field: string, to: unknown): void {
    const from = this.current(node, field);
    if (sameValue(from, to)) return;
    if (this.made.has(node.id)) {
      putField(node, field, to);
    } else {
      this.changes.push({ op: "set", id: node.id, field, from, to });
      this.written.set(`${node.id}/${field}`, to);
    }
  }

  ensure(slot: Slot): Node {
    return this.nodes[slot] ?? (slot === "parent" ? this.adopt() : this.append(slot));
  }

  /** A new node after the one in the slot. The pen moves to it, where nothing stands under it yet. */
  append(slot: Slot): Node {
    const { kind, fields } = SLOT_RULES[slot];
    const node: Node = { id: newId(), ...fields };
    const [place, parent] = this.placeFor(slot);
    if (parent && this.made.has(parent.id)) parent[`${kind}s`] = [...childrenOf(parent, kind), node];
    else this.changes.push({ op: "add", kind, place, node });
    this.made.add(node.id);
    for (const each of SLOTS) if (isUnder(each, slot)) this.nodes[each] = undefined;
    this.nodes[slot] = node;
    if (slot === "parent") {
      this.holders.item = node.id;
      this.append("item");
    }
    return node;
  }

  /** A new item within the one on the line. */
  appendPart(): Node {
    const whole = this.ensure("item");
    this.holders = { parent: this.holders.item, item: whole.id };
    this.nodes = { parent: whole };
    return this.append("item");
  }

  private placeFor(slot: Slot): [Place, Node | undefined] {
    const own = this.nodes[slot]?.id;
    if (slot === "parent") {
      return [{ parent: this.holders.parent, after: own ?? this.nodes.item?.id ?? null }, undefined];
    }
    if (slot === "item") return [{ parent: this.holders.item, after: own ?? null }, this.nodes.parent];
    const { kind, under } = SLOT_RULES[slot];
    const parent = this.ensure(under as Slot);
    return [{ parent: parent.id, after: own ?? childrenOf(parent, kind).at(-1)?.id ?? null }, parent];
  }

  /** Naming the next higher level of an item that has none puts the item into a new one. */
  private adopt(): Node {
    const { item } = this.nodes;
    if (!item) return this.append("parent");
    const parent: Node = { id: newId() };
    const place = { parent: ROOT, after: item.id };
    this.changes.push(
      { op: "add", kind: "item", place, node: { ...parent } },
      { op: "move", id: item.id, to: { parent: parent.id, after: null } },
    );
    this.nodes.parent = parent;
    this.holders.item = parent.id;
    return parent;
  }

  private current(node: Node, field: string): unknown {
    const key = `${node.id}/${field}`;
    return this.written.has(key) ? this.written.get(key) : fieldOf(node, field);
  }
}
