import { useMemo, useState } from "react";
import type { Schemas } from "../api/client";
import { type Change, newId } from "../edits/change";
import { useEdits } from "../edits/useEdits";
import { counted } from "../ui/format";

import { type Node, type Place, type Change as TreeChange, withChanges } from "../worksheet/model/tree";
import { confirmRemoval } from "./confirmRemoval";
import {
  type Branch,
  descendants,
  type Kind,
  kindName,
  labelOf,
  lineage,
  linesOf,
  outlineOf,
} from "./outline";
import { placeOf } from "./places";

/** A tree with more branches than this starts with only its outermost items open, if they are few. */
const MOST_OPEN_AT_FIRST = 150;

export type Structure = ReturnType<typeof useStructure>;

/** The tree with the edits that are on their way, one person's place in it, and what can be done there. */
export function useStructure(analysisId: string, fetched: Schemas["Structure"]) {
  const edits = useEdits(analysisId);
  const { state } = edits;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the queue's state stands for its changes
  const outline = useMemo(
    () =>
      outlineOf(
        withChanges(fetched.analysis as Node, edits.changesAfter(fetched.version) as TreeChange[]),
        fetched.tallies,
        new Set(fetched.steps),
      ),
    [fetched, edits, state],
  );

  const [chosenId, setChosenId] = useState<string | null>(null);
  const [renaming, setRenaming] = useState<string>();
  const [search, setSearch] = useState("");
  const [folds, setFolds] = useState(() => ({
    openTo:
      outline.byId.size <= MOST_OPEN_AT_FIRST
        ? Number.POSITIVE_INFINITY
        : outline.root.children.length < 10
          ? 1
          : 0,
    own: new Map<string, boolean>(),
  }));
  const wanted = chosenId === null ? undefined : outline.byId.get(chosenId);
  const above = lineage(wanted?.parent);
  const isOpen = (branch: Branch) =>
    above.includes(branch) || (folds.own.get(branch.id) ?? branch.depth <= folds.openTo);
  const lines = linesOf(outline.root, isOpen, search);
  const chosen = wanted && lines.includes(wanted) ? wanted : lines[0];

  const fold = (ids: string[], open: boolean) =>
    setFolds(({ openTo, own }) => ({
      openTo,
      own: new Map([...own, ...ids.map((id) => [id, open] as const)]),
    }));
  const choose = (id: string | undefined) => {
    fold(
      above.map((each) => each.id),
      true,
    );
    setChosenId(id ?? null);
  };

  return {
    ...{
      analysisId,
      fetched,
      edits,
      outline,
      lines,
      chosen,
      choose,
      isOpen,
      renaming,
      setRenaming,
      search,
      setSearch,
    },

    setOpen(branch: Branch, open: boolean) {
      if (!open && above.includes(branch)) choose(branch.id);
      fold([branch.id], open);
    },

    setAllOpen(open: boolean) {
      if (!open) setChosenId(lineage(chosen).at(-1)?.id ?? null);
      setFolds({ openTo: open ? Number.POSITIVE_INFINITY : 0, own: new Map() });
    },

    add(kind: Kind, place: Place, fields: object = {}) {
      const node = { id: newId(), ...fields };
      edits.submit([{ op: "add", kind, place, node } as Change]);
      setSearch("");
      choose(node.id);
      setRenaming(node.id);
    },

    move(branch: Branch, to: Place | undefined) {
      const from = placeOf(branch);
      if (to && (to.parent !== from.parent || to.after !== from.after)) {
        edits.submit([{ op: "move", id: branch.id, from, to }]);
        choose(branch.id);
      }
    },

    async remove(branch: Branch) {
      const name = `the ${kindName(branch)}${labelOf(branch) && ` “${labelOf(branch)}”`}`;
      if (await confirmRemoval(analysisId, [branch.id], name, contentsOf(branch))) {
        edits.submit([{ op: "remove", id: branch.id }], fetched.version);
        const later = lines.slice(lines.indexOf(branch)).find((line) => !lineage(line).includes(branch));
        choose((later ?? lines[lines.indexOf(branch) - 1])?.id);
      }
    },
  };
}

function contentsOf(branch: Branch): string | undefined {
  const under = descendants(branch);
  const counts = (["item", "function", "characteristic"] as const).map(
    (kind) => [under.filter((each) => each.kind === kind).length, kind] as const,
  );
  const parts = [...counts, [branch.risks, "risk"] as const].flatMap(([number, noun]) =>
    number > 0 ? counted(number, noun) : [],
  );
  return parts.length > 0 ? new Intl.ListFormat("en-GB").format(parts) : undefined;
}
