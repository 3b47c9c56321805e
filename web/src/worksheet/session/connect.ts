import { answer, api } from "../../api/client";
import { isSpelledOut, type RequestedChange } from "../../edits/change";
import { editsOf } from "../../edits/useEdits";
import { rankLikelihood } from "../../rating/likelihood";
import { confirmRemoval } from "../../structure/confirmRemoval";
import type { RowWindow } from "../model/figures";
import type { Change } from "../model/tree";
import type { View } from "../tools/useView";
import type { Backend } from "./Backend";

/** @param view gives the filter as it stands when rows are asked for */
export function connect(id: string, view: () => View): Backend {
  const edits = editsOf(id);
  const params = { path: { id } };
  return {
    rows: async (request) => {
      const { filter, narrowed, applied } = view();
      const body = narrowed ? { ...request, filter, applied } : request;
      return (await answer(
        api.POST("/api/internal/analyses/{id}/worksheet/rows", { params, body }),
      )) as unknown as RowWindow;
    },
    saved: edits.saved,
    plan: async (body) => {
      await edits.saved();
      return (await answer(
        api.POST("/api/internal/analyses/{id}/worksheet/plans", { params, body }),
      )) as Change[];
    },
    mayRemove: (nodes, name) => confirmRemoval(id, nodes, name),
    rankLikelihood: async (text, mode) => {
      // The mode's operating time may be among the edits on their way.
      await edits.saved();
      const { rank, reason } = await rankLikelihood(id, text, mode);
      if (rank === null) throw new Error(reason);
      return rank;
    },
    submit: (changes, seenVersion) => void edits.submit(changes as RequestedChange[], seenVersion),
    // The queue's own list leaves out removals and moves by id, which the worksheet can show.
    changesAfter: (version) => {
      const pending = edits.state.pending.flatMap(({ changes }) => changes);
      const all = edits.changesAfter(version);
      const saved = all.slice(0, all.length - pending.filter(isSpelledOut).length);
      return [...saved, ...pending.filter(({ op }) => op !== "revert")] as Change[];
    },
    undo: edits.undo as Backend["undo"],
    redo: edits.redo as Backend["redo"],
  };
}
