import { Button } from "@mantine/core";
import { useMemo, useRef, useState } from "react";
import { useRowComments } from "../comments/useRowComments";
import { marksIn } from "../findings/finding";
import { useAudit } from "../findings/useAudit";
import { RatingAid } from "../rating/RatingAid";
import type { Scheme } from "../risk/scheme";
import { RemovalDialog } from "../structure/confirmRemoval";
import type { Command } from "./editing/keys";
import { CellInput } from "./grid/CellInput";
import gridClasses from "./grid/grid.module.css";
import { ACTIVE_CELL } from "./grid/Row";
import { Table } from "./grid/Table";
import { cellKey, columnAt, lineAt, spanAt } from "./model/cursor";
import { type Arrangement, columnsOf } from "./model/forms";
import { childrenOf, type Node } from "./model/tree";
import type { Entry } from "./session/Entry";
import { perform } from "./session/perform";
import type { Sheet } from "./session/Rows";
import type { Session, State } from "./session/Session";
import { useEntryState } from "./session/useSession";
import { CellDetails, detailsFor, prepareDetails } from "./tools/CellDetails";
import { ColumnsDialog } from "./tools/ColumnsDialog";
import { FIND_BOX } from "./tools/FindBox";
import { FirstRowGuide } from "./tools/FirstRowGuide";
import { KeysDialog } from "./tools/KeysDialog";
import { RowMenu } from "./tools/RowMenu";
import { PasteReport, StatusBar } from "./tools/StatusBar";
import { TOOLBAR, Toolbar } from "./tools/Toolbar";
import classes from "./tools/tools.module.css";
import type { Arrange } from "./tools/useArrangement";
import { NO_FILTER, type useView } from "./tools/useView";
import { ViewBar } from "./tools/ViewBar";
import { useSurroundings } from "./useWorksheet";

interface Props {
  id: string;
  scheme: Scheme;
  losses: readonly Node[];
  arrangement: Arrangement;
  arrange: Arrange;
  viewing: ReturnType<typeof useView>;
  session: Session;
  entry: Entry;
  state: State;
  sheet: Sheet;
}

type Opened = "columns" | "help" | "details" | { x: number; y: number } | undefined;

export function Worksheet(props: Props) {
  const { id, scheme, arrangement, arrange, viewing, session, entry, state, sheet } = props;
  const { filter, narrowed } = viewing.view;
  const { here } = session;
  const [opened, setOpened] = useState<Opened>();
  const input = useRef<{ place: () => void }>(null);
  const around = useSurroundings(id, scheme, sheet, state.refused);
  const marks = useMemo(() => marksIn(sheet, sheet.window.findings), [sheet]);
  const showAll = (risk?: string) => viewing.change({ ...NO_FILTER, risk });
  const audit = useAudit({ id, session, version: sheet.window.version, toGrid: entry.focus, showAll });
  const comments = useRowComments(id, session, sheet, entry.focus);
  const column = here && columnAt(here.sheet, here.spot);

  const close = () => {
    setOpened(undefined);
    entry.focus();
  };
  const onCommand = ({ type }: Command) => {
    if (type === "find") document.getElementById(FIND_BOX)?.focus();
    if (type === "leave") document.querySelector<HTMLElement>(`#${TOOLBAR} select`)?.focus();
    if (type === "findings") audit.summon();
    if (type === "comments") comments.open();
    if (type === "help") setOpened("help");
    if (type === "line-break" || type === "open") {
      session.run((now) => setOpened(prepareDetails(session, now) ? "details" : undefined));
    }
    if (type === "menu") {
      const { left = 0, top = 0 } = document.getElementById(ACTIVE_CELL)?.getBoundingClientRect() ?? {};
      setOpened({ x: left + 12, y: Math.max(top, 110) + 20 });
    }
  };

  return (
    <div className={classes.page}>
      <Toolbar
        {...{ scheme, arrangement, arrange, filter }}
        findings={audit.findings}
        findingsOpen={audit.open}
        onFilter={viewing.change}
        onOpen={(what) => (what === "findings" ? audit.toggle() : setOpened(what))}
        onRowMenu={setOpened}
        onDone={entry.focus}
      />
      {audit.parts}
      <div className={classes.sheet}>
        {narrowed && (
          <ViewBar
            {...{ scheme, filter }}
            window={sheet.window}
            onReapply={() => {
              viewing.reapply();
              entry.focus();
            }}
            onClear={() => {
              showAll();
              entry.focus();
            }}
          />
        )}
        {/* biome-ignore lint/a11y: Shift+F2 in the cell input does what a click on a comment mark does */}
        <div
          className={gridClasses.frame}
          onClick={({ target }) => (target as Element).closest("[data-comments]") && comments.open()}
        >
          <Table
            {...{ session, entry, state, sheet, arrangement, around, marks }}
            comments={comments.marks}
            sought={filter.find?.toLowerCase() ?? ""}
            onResize={useResize(arrange)}
            onMenu={setOpened}
            onMoved={() => input.current?.place()}
          >
            {narrowed && sheet.total === 0 && <p className={classes.guide}>No row matches.</p>}
            {!narrowed && sheet.total <= 2 && (
              <FirstRowGuide
                begun={sheet.total > 1}
                hasStarters={scheme.families?.some(({ typicalModes }) => typicalModes) ?? false}
              />
            )}
          </Table>
          <CellInput ref={input} analysisId={id} {...{ session, entry, around, onCommand }} />
        </div>
        {state.report.length > 0 && (
          <PasteReport
            report={state.report}
            onJump={({ node, column: columnId }) => {
              session.enqueue(async () => void (await session.seek(node, { column: columnId })));
              entry.focus();
            }}
            onClose={() => {
              session.update({ report: [] });
              entry.focus();
            }}
          />
        )}
        {arrangement.aid && <Aid {...props} onDetails={() => onCommand({ type: "open" })} />}
        <StatusBar
          {...{ session, around }}
          findings={(here && marks.get(cellKey(here.sheet, here.spot))) ?? []}
          onWaive={audit.waive}
        >
          {column?.type === "rating" && (
            <Button
              size="compact-xs"
              variant="subtle"
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => arrange({ aid: !arrangement.aid })}
            >
              {arrangement.aid ? "Hide" : "Show"} the scale
            </Button>
          )}
        </StatusBar>
      </div>
      {comments.panel}
      <RemovalDialog scheme={scheme} />
      {opened === "help" && <KeysDialog onClose={close} />}
      {opened === "columns" && (
        <ColumnsDialog
          {...{ session, arrangement, arrange }}
          columns={columnsOf(scheme, childrenOf(sheet.root, "column"), arrangement)}
          onClose={close}
        />
      )}
      {opened === "details" && here && (
        <CellDetails analysisId={id} {...{ session, here }} losses={props.losses} onClose={close} />
      )}
      {typeof opened === "object" && here && column && (
        <RowMenu
          at={opened}
          here={here}
          details={detailsFor(scheme, column)}
          onCommand={(command) => setTimeout(() => perform(session, command) || onCommand(command))}
          onClose={close}
        />
      )}
    </div>
  );
}

function useResize(arrange: Arrange) {
  return useMemo(
    () => (column: string, width: number | undefined) =>
      arrange(({ widths: { [column]: _, ...others } }) => ({
        widths: width === undefined ? others : { ...others, [column]: width },
      })),
    [arrange],
  );
}

/** Apart, so that a keystroke draws this again and not the grid. */
function Aid({ id, scheme, session, entry, onDetails }: Props & { onDetails: () => void }) {
  const { text } = useEntryState(entry);
  const { here } = session;
  const column = here && columnAt(here.sheet, here.spot);
  if (!here || column?.type !== "rating") return null;
  return (
    <RatingAid
      analysisId={id}
      {...{ scheme, column, onDetails }}
      node={spanAt(here.sheet, here.spot).node}
      mode={lineAt(here.sheet, here.spot).spans.mode.node}
      typed={text}
      inheritance={
        here.sheet.window.figures.effects[spanAt(here.sheet, here.spot).node?.id ?? ""]?.inheritance
      }
      onChoose={(rank) => entry.commit(rank)}
    />
  );
}
