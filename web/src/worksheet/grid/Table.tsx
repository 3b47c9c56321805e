import { useElementSize, useMergedRef } from "@mantine/hooks";
import {
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import type { Finding } from "../../findings/finding";
import type { Surroundings } from "../model/cellView";
import { lineAt, type Spot, spanAt, spotOf } from "../model/cursor";
import type { Arrangement } from "../model/forms";
import type { Entry } from "../session/Entry";
import type { Sheet } from "../session/Rows";
import type { Session, State } from "../session/Session";
import classes from "./grid.module.css";
import { Headings } from "./Headings";
import { Lines } from "./Lines";
import { frozenBefore, measure, remInPixels, suited } from "./measures";
import { FIRST_STRETCH, shifted, Viewport } from "./Viewport";

interface Props {
  session: Session;
  entry: Entry;
  state: State;
  sheet: Sheet;
  arrangement: Arrangement;
  around: Surroundings;
  marks: ReadonlyMap<string, Finding[]>;
  /** How many open threads each cell has. */
  comments?: ReadonlyMap<string, number>;
  sought: string;
  onResize: (column: string, width: number | undefined) => void;
  onMenu: (at: { x: number; y: number }) => void;
  /** Called whenever cells may have moved on the screen. */
  onMoved: () => void;
  /** Shown under the last line. */
  children: ReactNode;
}

export const GRID = "worksheet-grid";

export function Table(props: Props) {
  const { session, entry, state, sheet, arrangement, onMoved } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useRef<Viewport>(undefined);
  const revealed = useRef(0);
  // When others add or remove rows above, the same rows stay drawn under their new numbers.
  const [asked, setAsked] = useState({ stretch: FIRST_STRETCH, drift: state.drift });
  const stretch = useMemo(() => shifted(asked.stretch, state.drift - asked.drift), [asked, state.drift]);
  const drifted = useRef(state.drift);
  const size = useElementSize();
  const available = Math.floor(size.width) || window.innerWidth;
  // Widths go by the rows that were there at first, so that they do not shift while one types.
  const [firstLines] = useState(sheet.lines);
  const measures = useMemo(() => {
    const whole = arrangement.step !== undefined;
    const verdict = sheet.columns.findIndex(({ type }) => type === "verdict");
    const columns = sheet.columns.map((column, at) => suited(column, firstLines, whole || at > verdict));
    return measure(columns, arrangement.widths, { available, rem: remInPixels(), whole });
  }, [sheet.columns, firstLines, arrangement.widths, arrangement.step, available]);

  useLayoutEffect(() => {
    const element = scroller.current as HTMLElement;
    viewport.current ??= new Viewport(element, (next) => setAsked({ stretch: next, drift: drifted.current }));
    const view = viewport.current;
    view.renumber(state.drift - drifted.current);
    drifted.current = state.drift;
    view.rendered(sheet.total);
    const target = state.corner ? spotOf(sheet, state.corner) : state.spot;
    if (revealed.current !== state.reveals && target) {
      const drawn = drawnAt(element, sheet, target);
      if (drawn) {
        if (target.column === 0) element.scrollLeft = 0;
        view.show(drawn.cell, drawn.line, frozenBefore(measures, target.column));
        revealed.current = state.reveals;
      } else {
        view.bringNear(lineAt(sheet, target).row);
      }
    }
    onMoved();
  });
  useLayoutEffect(() => session.follow(stretch), [session, stretch]);
  useEffect(() => () => viewport.current?.close(), []);

  /** The cell is named by its line's key, which still holds if committing the text adds lines. */
  const point = (event: MouseEvent, extend: boolean, typed = false) => {
    const cell = (event.target as HTMLElement).closest<HTMLElement>("td[data-column]");
    const key = cell?.parentElement?.dataset.line;
    const drawn = sheet.lines.find((line) => line.key === key);
    if (!cell || !drawn) return;
    const { rowId, depth, row } = drawn;
    const column = cell.dataset.column as string;
    session.enqueue(() => {
      const now = session.state.sheet as Sheet;
      const spot = spotOf(now, { column, rowId, depth, row, node: undefined });
      const same =
        spot &&
        session.state.spot?.column === spot.column &&
        spanAt(now, session.state.spot) === spanAt(now, spot);
      if (session.state.message && !typed) session.update({ message: "" });
      if (spot && extend && same) session.update({ corner: undefined });
      else if (spot) session.moveTo(spot, extend, extend);
    });
  };
  const dragging = useRef(false);
  const press = (event: MouseEvent) => {
    if (!(event.target as HTMLElement).closest("table")) return;
    event.preventDefault();
    // Leaving the input ends a composition and commits the text.
    const typed = entry.state.typing !== "no";
    if (typed) entry.input?.blur();
    entry.focus();
    dragging.current = event.button === 0 && (event.target as HTMLElement).closest("td") !== null;
    const inSelection = (event.target as HTMLElement).closest("[data-selected]");
    if (event.button === 0 || !inSelection) point(event, event.shiftKey, typed);
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys for all of this go to the cell input
    <div
      ref={useMergedRef(scroller, size.ref)}
      className={classes.scroller}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the grid's one tab stop, which hands the focus on
      tabIndex={0}
      onFocus={entry.focus}
      onScroll={() => {
        viewport.current?.scrolled();
        onMoved();
      }}
      onMouseDown={press}
      onMouseUp={() => {
        dragging.current = false;
      }}
      onMouseMove={(event) =>
        dragging.current && event.buttons === 1 && (event.movementX || event.movementY) && point(event, true)
      }
      onDoubleClick={(event) => (event.target as HTMLElement).closest("td[data-column]") && entry.amend()}
      onContextMenu={(event) => {
        event.preventDefault();
        props.onMenu({ x: event.clientX, y: event.clientY });
      }}
    >
      <div>
        <table
          id={GRID}
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the pattern for an editable table
          role="grid"
          aria-label="Worksheet"
          aria-multiselectable
          aria-readonly={session.readOnly || undefined}
          className={classes.table}
          style={{ width: measures.reduce((total, { width }) => total + width, 0) }}
        >
          <Headings columns={sheet.columns} measures={measures} onResize={props.onResize} />
          <Space />
          <tbody>
            <Lines {...props} stretch={stretch} spot={state.spot} range={state.range} measures={measures} />
          </tbody>
          <Space />
        </table>
      </div>
      {props.children}
    </div>
  );
}

function Space() {
  return (
    <tbody aria-hidden className={classes.space}>
      <tr>
        <td />
      </tr>
    </tbody>
  );
}

function drawnAt(scroller: HTMLElement, sheet: Sheet, spot: Spot) {
  const line = scroller.querySelector<HTMLElement>(`tr[data-line="${lineAt(sheet, spot).key}"]`);
  const selector = `td[data-column="${sheet.columns[spot.column]?.id}"]`;
  for (let above: Element | null = line; line && above; above = above.previousElementSibling) {
    const cell = above.querySelector<HTMLElement>(selector);
    if (cell) return { line, cell };
  }
  return undefined;
}
