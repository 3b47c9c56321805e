import { useMemo, useState } from "react";
import type { Sheet } from "../worksheet/session/Rows";
import type { Session } from "../worksheet/session/Session";
import { RowComments } from "./RowComments";
import { type CommentedRow, rowAt, threadsByCell } from "./rows";
import { useOpenThreads } from "./useComments";

/** Comments beside a worksheet: the marks on its cells, their panel, and what opens that. */
export function useRowComments(id: string, session: Session, sheet: Sheet, toGrid: () => void) {
  const threads = useOpenThreads(id);
  const marks = useMemo(() => threadsByCell(sheet, threads ?? {}), [sheet, threads]);
  const [row, setRow] = useState<CommentedRow>();
  const open = () =>
    session.enqueue(() => {
      const found = session.here && rowAt(session.here.sheet, session.here.spot);
      if (!found) session.update({ message: "Type something in this row first; then it can have comments." });
      setRow(found);
    });
  const close = () => {
    setRow(undefined);
    toGrid();
  };
  return { marks, open, panel: row && <RowComments analysisId={id} row={row} onClose={close} /> };
}
