import { expect, test, vi } from "vitest";
import type { RowWindow } from "../model/figures";
import { analysisOf, columnsNamed, node, scheme } from "../testing";
import type { Backend, RowRequest } from "./Backend";
import { Session } from "./Session";

function windowOf({ from, count }: RowRequest): RowWindow {
  const modes = Array.from({ length: count }, (_, index) => node(`m${from + index}`));
  const figures = { risks: {}, actions: {}, effects: {}, modes: {} };
  return {
    version: 0,
    total: 9000,
    unfiltered: 9000,
    from,
    count,
    analysis: analysisOf(...modes),
    figures,
    findings: [],
  };
}

test("rows that arrive after the grid has scrolled back are replaced by those in view", async () => {
  const unanswered: (() => void)[] = [];
  const rows = (request: RowRequest) =>
    new Promise((resolve) => unanswered.push(() => resolve(windowOf(request))));
  const backend = { rows, changesAfter: () => [] } as unknown as Backend;
  const session = new Session(backend, scheme, { columns: () => columnsNamed("mode"), narrowed: false });
  const asked = () => vi.waitFor(() => expect(unanswered).toHaveLength(1));
  const answer = async (from: number) => {
    await asked();
    unanswered.pop()?.();
    await vi.waitFor(() => expect(session.state.sheet?.window.from).toBe(from));
  };
  session.open();
  await answer(0);

  session.follow({ from: 500, to: 520 });
  await asked();
  session.follow({ from: 0, to: 20 });
  await answer(460);
  await answer(0);
  expect(unanswered).toEqual([]);
});
