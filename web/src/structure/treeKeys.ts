import type { KeyboardEvent } from "react";
import { after, lastIn, type Step, stepped } from "./places";
import type { Structure } from "./useStructure";

const STEPS: Record<string, Step> = { ArrowUp: "up", ArrowDown: "down", ArrowRight: "in", ArrowLeft: "out" };
const PAGE = 15;

/** What a key does in the tree, if anything. Those that alter it are the worksheet's. */
export function commandFor(
  event: KeyboardEvent,
  tree: Structure,
  readOnly: boolean,
): (() => void) | undefined {
  const walking = event.altKey || event.ctrlKey || event.metaKey ? undefined : walkFor(event.key, tree);
  return walking ?? (readOnly ? undefined : editFor(event, tree));
}

function walkFor(key: string, { chosen, lines, choose, isOpen, setOpen }: Structure) {
  if (!chosen) return undefined;
  const at = lines.indexOf(chosen);
  const go = (index: number) => () => choose(lines[Math.max(0, Math.min(lines.length - 1, index))]?.id);
  const folds = chosen.children.length > 0;
  const commands: Record<string, () => void> = {
    ArrowUp: go(at - 1),
    ArrowDown: go(at + 1),
    PageUp: go(at - PAGE),
    PageDown: go(at + PAGE),
    Home: go(0),
    End: go(lines.length),
    ArrowRight: folds && !isOpen(chosen) ? () => setOpen(chosen, true) : go(folds ? at + 1 : at),
    ArrowLeft:
      folds && isOpen(chosen)
        ? () => setOpen(chosen, false)
        : () => choose((chosen.depth > 1 ? chosen.parent : chosen)?.id),
  };
  return commands[key];
}

function editFor({ key, altKey, shiftKey, ctrlKey, metaKey }: KeyboardEvent, tree: Structure) {
  const { chosen } = tree;
  if (!chosen) return undefined;
  const step = STEPS[key];
  if (step && altKey && shiftKey) return () => tree.move(chosen, stepped(tree.outline, chosen, step));
  if (key === "Delete") return () => void tree.remove(chosen);
  if (key !== "Enter" || !(ctrlKey || metaKey)) {
    return key === "Enter" || key === "F2" ? () => tree.setRenaming(chosen.id) : undefined;
  }
  if (!shiftKey)
    return () => tree.add(chosen.kind, after(chosen), chosen.node.type ? { type: chosen.node.type } : {});
  return chosen.kind === "item" ? () => tree.add("item", lastIn(chosen, "item")) : undefined;
}
