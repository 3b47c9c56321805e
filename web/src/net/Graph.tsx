import "@xyflow/react/dist/base.css";
import { useElementSize } from "@mantine/hooks";
import { Handle, MarkerType, type Node, type NodeProps, Position, ReactFlow } from "@xyflow/react";
import { type KeyboardEvent, useMemo } from "react";
import { VerdictMark } from "../risk/badges";
import { type Scheme, written } from "../risk/scheme";
import { count } from "../ui/format";
import classes from "./net.module.css";
import { beside, CARD, type Card, placed } from "./placing";
import { type Focus, modeText } from "./useNet";

interface Props {
  focus: Focus;
  scheme: Scheme;
  onChoose: (modeId: string) => void;
}

type CardNode = Node<{ card: Card; scheme: Scheme; onChoose: Props["onChoose"] }>;

const nodeTypes = { card: CardView };
const MARGIN = 14;
const LEGEND = 20;

/** The neighbourhood of one mode. It is small enough always to fit, so there is nothing to pan or zoom. */
export default function Graph({ focus, scheme, onChoose }: Props) {
  const { ref, width } = useElementSize<HTMLElement>();
  const { cards, edges } = useMemo(() => placed(focus), [focus]);
  const [xs, ys] = [cards.map(({ x }) => x), cards.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const size = { width: Math.max(...xs) - left + CARD.width, height: Math.max(...ys) - top + CARD.height };
  const zoom = Math.min(1, Math.max(0.5, (width - 2 * MARGIN) / size.width));
  const viewport = { zoom, x: (width - size.width * zoom) / 2 - left * zoom, y: MARGIN - top * zoom };
  const nodes: CardNode[] = cards.map((card) => ({
    id: card.id,
    type: "card",
    position: { x: card.x, y: card.y },
    data: { card, scheme, onChoose },
    ...CARD,
    handles: [
      { type: "source", position: Position.Left, x: 0, y: CARD.height / 2 },
      { type: "target", position: Position.Right, x: CARD.width, y: CARD.height / 2 },
    ],
  }));

  const walk = (event: KeyboardEvent<HTMLElement>) => {
    const from = cards.find(({ id }) => id === (event.target as HTMLElement).dataset.card);
    const to = from && beside(cards, from, event.key);
    if (to) {
      event.preventDefault();
      event.currentTarget.querySelector<HTMLElement>(`[data-card="${to.id}"]`)?.focus();
    }
  };

  return (
    <section
      ref={ref}
      aria-label="Graph"
      className={classes.graph}
      style={{ height: size.height * zoom + 2 * MARGIN + LEGEND }}
      onKeyDown={walk}
    >
      {width > 0 && (
        <ReactFlow
          {...{ nodes, nodeTypes, viewport }}
          edges={edges.map(({ lower, upper }) => ({
            id: `${lower} ${upper}`,
            source: lower,
            target: upper,
            markerEnd: { type: MarkerType.ArrowClosed, color: "#505a66" },
            domAttributes: { "aria-hidden": true },
          }))}
          minZoom={0.5}
          nodesDraggable={false}
          nodesConnectable={false}
          nodesFocusable={false}
          edgesFocusable={false}
          elementsSelectable={false}
          panOnDrag={false}
          zoomOnScroll={false}
          zoomOnPinch={false}
          zoomOnDoubleClick={false}
          preventScrolling={false}
          panActivationKeyCode={null}
          disableKeyboardA11y
          proOptions={{ hideAttribution: true }}
        />
      )}
      <p className={classes.legend}>
        <span>← Effects</span>
        <span>Arrow keys walk the graph; Enter or a click centres it on a mode</span>
        <span>Causes →</span>
      </p>
    </section>
  );
}

function CardView({ data: { card, scheme, onChoose } }: NodeProps<CardNode>) {
  const { mode, end, level, hidden } = card;
  const severity = `S ${written(scheme.severity, (mode ?? end).severity)}`;
  return (
    <>
      <Handle type="source" position={Position.Left} isConnectable={false} />
      {mode ? (
        <button
          type="button"
          className={classes.card}
          data-card={card.id}
          tabIndex={level === 0 ? 0 : -1}
          aria-current={level === 0}
          title={[modeText(mode.name), mode.name.item, mode.function].filter(Boolean).join("\n")}
          onClick={() => onChoose(card.id)}
        >
          <span>{modeText(mode.name)}</span>
          <small>
            <VerdictMark verdict={mode.verdict} labelled />
            <b>{severity}</b>
            <span>{mode.name.item}</span>
            {hidden > 0 && <b title="Further links, not shown here">+{count(hidden)}</b>}
          </small>
        </button>
      ) : (
        <div className={classes.card} title={end.text}>
          <span>{end.text || "Unnamed"}</span>
          <small>
            {level > 0 && <b>{severity}</b>}
            <span>{level > 0 ? "End effect" : "Root cause"}</span>
          </small>
        </div>
      )}
      <Handle type="target" position={Position.Right} isConnectable={false} />
    </>
  );
}
