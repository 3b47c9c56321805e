import type { Focus, NetEnd, NetMode } from "./useNet";

export const CARD = { width: 184, height: 66 };
const STEP = { x: CARD.width + 36, y: CARD.height + 8 };
const MOST_ON_A_LEVEL = 5;

/** A linked mode, or an effect or cause at which a chain ends. */
export type Card = { id: string; level: number; x: number; y: number; hidden: number } & (
  | { mode: NetMode; end?: undefined }
  | { mode?: undefined; end: Pick<NetEnd, "text" | "severity"> }
);

/** Effects stand to the left and causes to the right, as on the form. Each level is centred. */
export function placed({ mode, graph, effects, causes }: Focus) {
  const edges = [...graph.edges];
  const degree = (id: string) =>
    graph.edges.filter(({ lower, upper }) => id === lower || id === upper).length;
  const cards: Card[] = graph.cards.map(({ mode: each, level }) => ({
    id: each.name.id,
    level,
    mode: each,
    hidden: each.above + each.below - degree(each.name.id),
    x: 0,
    y: 0,
  }));
  const on = (level: number) => cards.filter((card) => card.level === level);
  for (const [level, { ends }] of [
    [1, effects],
    [-1, causes],
  ] as const) {
    for (const end of ends) {
      if (end.id && end.links.length === 0 && on(level).length < MOST_ON_A_LEVEL) {
        cards.push({ id: end.id, level, end, hidden: 0, x: 0, y: 0 });
        edges.push(
          level > 0 ? { lower: mode.name.id, upper: end.id } : { lower: end.id, upper: mode.name.id },
        );
      }
    }
  }
  for (const { mode: upper, endEffect } of graph.cards) {
    const id = `${upper.name.id}:end`;
    if (endEffect && on(2).length < MOST_ON_A_LEVEL) {
      cards.push({ id, level: 2, end: { text: endEffect, severity: upper.severity }, hidden: 0, x: 0, y: 0 });
      edges.push({ lower: upper.name.id, upper: id });
    }
  }
  for (const card of cards) {
    card.x = -card.level * STEP.x;
    card.y = (on(card.level).indexOf(card) - (on(card.level).length - 1) / 2) * STEP.y;
  }
  return { cards, edges };
}

const WAYS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The nearest mode in the direction of an arrow key; up and down stay on the level. */
export function beside(cards: readonly Card[], from: Card, key: string): Card | undefined {
  const [dx, dy] = WAYS[key] ?? [Number.NaN, Number.NaN];
  const distance = ({ x, y }: Card) => Math.abs(x - from.x) * 10 + Math.abs(y - from.y);
  return cards
    .filter(
      ({ mode, x, y }) => mode && Math.sign(x - from.x) === dx && (dx !== 0 || Math.sign(y - from.y) === dy),
    )
    .toSorted((a, b) => distance(a) - distance(b))[0];
}
