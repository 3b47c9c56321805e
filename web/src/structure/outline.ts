/** The structure tree as branches that know their place, and as the lines that are on the screen. */
import { childrenOf, type Node, textOf } from "../worksheet/model/tree";

export const KINDS = ["function", "characteristic", "item"] as const;
export type Kind = (typeof KINDS)[number];

export const WORK_ELEMENTS = {
  people: "People",
  machine: "Machine",
  material: "Material",
  environment: "Environment",
} as const;
export const ITEM_TYPES = { "process-step": "Process step", ...WORK_ELEMENTS } as const;
export type ItemType = keyof typeof ITEM_TYPES;

export interface Tally {
  risks: number;
  required: number;
}

export interface Branch extends Tally {
  id: string;
  node: Node;
  kind: Kind;
  /** As the item says; else a process step where it has all the marks of one. */
  type: ItemType | undefined;
  /** Absent for the analysis itself. */
  parent: Branch | undefined;
  /** 1 for an item at the top. */
  depth: number;
  /** Among all its parent's children, from 1. */
  position: number;
  children: Branch[];
}

export interface Outline {
  root: Branch;
  byId: Map<string, Branch>;
}

export function outlineOf(
  root: Node,
  tallies: Record<string, Tally>,
  steps: ReadonlySet<string> = new Set(),
): Outline {
  const byId = new Map<string, Branch>();
  const grow = (node: Node, kind: Kind, parent?: Branch): Branch => {
    const own = Object.hasOwn(tallies, node.id) ? tallies[node.id] : undefined;
    const branch: Branch = {
      ...{ id: node.id, node, kind, parent, children: [], risks: 0, required: 0, ...own },
      type: (node.type ??
        (steps.has(node.id) && (node.number ?? node.functions) ? "process-step" : undefined)) as
        | ItemType
        | undefined,
      depth: parent ? parent.depth + 1 : 0,
      position: (parent?.children.length ?? 0) + 1,
    };
    if (parent) byId.set(node.id, branch);
    for (const each of KINDS) {
      for (const child of childrenOf(node, each)) {
        const grown = grow(child, each, branch);
        branch.children.push(grown);
        branch.risks += grown.risks;
        branch.required += grown.required;
      }
    }
    return branch;
  };
  return { root: grow(root, "item"), byId };
}

/** With a search, those that match it and the items above them, whether open or not. */
export function linesOf(root: Branch, isOpen: (branch: Branch) => boolean, search: string): Branch[] {
  const sought = search.trim().toLowerCase();
  const lines: Branch[] = [];
  const add = (branch: Branch) => {
    const at = lines.push(branch);
    if (sought || isOpen(branch)) branch.children.forEach(add);
    if (sought && lines.length === at && !labelOf(branch).toLowerCase().includes(sought)) lines.pop();
  };
  root.children.forEach(add);
  return lines;
}

export const labelOf = ({ node }: Branch) => [node.number, textOf(node)].filter(Boolean).join(" ");

export const isWorkElement = (branch: Branch) => (branch.type ?? "") in WORK_ELEMENTS;

export function kindName(branch: Branch): string {
  if (branch.kind !== "item") return branch.kind;
  return isWorkElement(branch) ? "work element" : branch.type ? "process step" : "item";
}

export const ofKind = (parent: Branch, kind: Kind) => parent.children.filter((child) => child.kind === kind);

/** From the branch itself up to the outermost item. */
export const lineage = (branch: Branch | undefined): Branch[] =>
  branch?.parent ? [branch, ...lineage(branch.parent)] : [];

export const descendants = (branch: Branch): Branch[] =>
  branch.children.flatMap((child) => [child, ...descendants(child)]);
