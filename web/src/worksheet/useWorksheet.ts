import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { useReadOnly } from "../accounts/ReadOnly";
import { answer, api } from "../api/client";
import { editsOf } from "../edits/useEdits";
import { freshnessOf } from "../live/freshness";
import { moveTo } from "../live/whereabouts";
import type { Scheme } from "../risk/scheme";
import type { Surroundings } from "./model/cellView";
import { lineAt, spanAt } from "./model/cursor";
import { type Arrangement, columnsOf, onScreen } from "./model/forms";
import type { Node } from "./model/tree";
import { connect } from "./session/connect";
import { Entry } from "./session/Entry";
import { goToText } from "./session/moving";
import type { Presentation, Sheet } from "./session/Rows";
import { Session, type State } from "./session/Session";
import type { View } from "./tools/useView";

/** One session for as long as the worksheet is open, kept in step with the edits, the columns and the filter. */
export function useWorksheet(
  id: string,
  scheme: Scheme,
  arrangement: Arrangement,
  view: View,
  node: string | undefined,
) {
  const latest = useRef(view);
  latest.current = view;
  const readOnly = useReadOnly();
  const presentation = useMemo((): Presentation => {
    const made = new Map<string, ReturnType<typeof onScreen>>();
    const columns = (own: readonly Node[]) => {
      const key = JSON.stringify(own);
      made.set(key, made.get(key) ?? onScreen(columnsOf(scheme, own, arrangement), arrangement));
      return made.get(key) ?? [];
    };
    return { columns, narrowed: view.narrowed, readOnly };
  }, [scheme, arrangement, view.narrowed, readOnly]);
  const [{ session, entry }] = useState(() => {
    const made = new Session(
      connect(id, () => latest.current),
      scheme,
      presentation,
    );
    return { session: made, entry: new Entry(made) };
  });

  useLayoutEffect(() => session.present(scheme, presentation), [session, scheme, presentation]);
  useLayoutEffect(() => {
    // Going back to all rows keeps the cursor on the row that it was on.
    session.open(node ?? (view.narrowed ? undefined : session.state.cursor?.rowId));
    if (view.filter.find && !node) goToText(session, view.filter.find);
  }, [session, view, node]);
  useEffect(
    () =>
      editsOf(id).onSettled(() => {
        session.rebuild();
        session.refresh();
      }),
    [id, session],
  );
  useEffect(() => {
    const refresh = () => session.refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [session]);
  useEffect(() => freshnessOf(id).feed(() => session.refresh()), [id, session]);
  useEffect(() => showCursor(session), [session]);
  return { session, entry };
}

/** Lets the others see the cursor, until the function that it returns is called. */
function showCursor(session: Session): () => void {
  const unsubscribe = session.subscribe(() => {
    const { here, state } = session;
    if (!here || !state.cursor) return;
    const { node, first } = spanAt(here.sheet, here.spot);
    const row = lineAt(here.sheet, { ...here.spot, line: first });
    moveTo({ node: node?.id ?? row.rowId, column: state.cursor.column });
  });
  return () => {
    unsubscribe();
    moveTo({ node: null, column: null });
  };
}

const NO_SUMS = {};

/** All that cells need beside their own lines. */
export function useSurroundings(
  id: string,
  scheme: Scheme,
  sheet: Sheet,
  refused: State["refused"],
): Surroundings {
  const { figures, version } = sheet.window;
  const wanted = sheet.columns.some(({ type }) => type === "cr");
  const items = wanted ? [...new Set(sheet.lines.flatMap((line) => line.spans.item.node?.id ?? []))] : [];
  const sums = useQuery({
    queryKey: ["criticality", id, version, items],
    queryFn: () =>
      answer(
        api.POST("/api/internal/analyses/{id}/worksheet/criticality", {
          params: { path: { id } },
          body: items,
        }),
      ),
    enabled: items.length > 0,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return {
    scheme,
    figures,
    refused,
    shown: new Set(sheet.columns.map((column) => column.id)),
    staleModes: sheet.staleModes,
    criticality: sums.data ?? NO_SUMS,
    criticalityStale: sums.isPlaceholderData || sheet.staleModes.size > 0,
  };
}
