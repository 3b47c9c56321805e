// Times edits at 1,000 and 100,000 risks, each with what the worksheet fetches after it.
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "./server.mjs";
import { itemsOf } from "./worksheet.mjs";

const [SMALL, LARGE] = [1_000, 100_000];
const WARM_UP = 150;
const TURNS = Number(process.env.BENCH_EDITS ?? 200);
const MOST_RATIO = 2;

/** Which rows share an item and which a mode. */
const SHAPES = {
  wide: { perItem: 12, perMode: 3 },
  flat: { perItem: Infinity, perMode: 1 },
};

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

async function imported(server, risks, shape) {
  const items = itemsOf(risks, SHAPES[shape]);
  const [scheme] = await server.ask("schemes");
  const file = { format: "faultline-analysis", version: 1, title: shape, items, scheme };
  const form = new FormData();
  form.set("file", new Blob([JSON.stringify(file)]), "bench.fmea.json");
  const [took, { id }] = await timed(() => server.ask("analyses", form));
  const modes = items.flatMap(({ functions: [duty] }) => duty.modes.map((mode) => ({ mode, parent: duty.id })));
  return { path: `analyses/${id}`, risks, modes, took, version: 0, times: {} };
}

/** Each turn works on another mode, spread over the whole analysis. */
function editsOfTurn({ modes }, turn) {
  const { mode, parent } = modes[(turn * 7919) % modes.length];
  const [cause] = mode.causes;
  const from = cause.occurrence;
  cause.occurrence = 1 + (from % 10);
  const id = `new${turn}`;
  return [
    ["Rate a cause", cause.id, { op: "set", id: cause.id, field: "occurrence", from, to: cause.occurrence }],
    ["Add a mode", id, { op: "add", kind: "mode", place: { parent, after: mode.id }, node: { id, text: "Sticks" } }],
    ["Delete it", mode.id, { op: "remove", id }],
  ];
}

async function takeTurn(server, analysis, turn) {
  const { path } = analysis;
  for (const [name, around, change] of editsOfTurn(analysis, turn)) {
    const edit = { editId: randomUUID(), clientId: "bench", seenVersion: analysis.version, changes: [change] };
    const [saving, { version }] = await timed(() => server.ask(`${path}/edits`, edit));
    const [fetching, [rows]] = await timed(() =>
      Promise.all([server.ask(`${path}/worksheet/rows`, { from: 0, count: 100, around }), server.ask(path)]),
    );
    const total = analysis.risks + (change.op === "add" ? 1 : 0);
    if (rows.version !== version || rows.total !== total) throw new Error(`The rows do not show the edit: ${name}`);
    analysis.version = version;
    if (turn >= WARM_UP) (analysis.times[name] ??= []).push({ saving, whole: saving + fetching });
  }
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const ms = (value) => `${value.toFixed(1)} ms`;
const seconds = (value) => `${(value / 1000).toFixed(1)} s`;
const printRow = (cells) => console.log(`| ${cells.map((cell) => cell.padStart(16)).join(" | ")} |`);

/** The two sizes take turns, so that a busy moment slows both. */
async function compare(server, shape) {
  const pair = [await imported(server, SMALL, shape), await imported(server, LARGE, shape)];
  for (let turn = 0; turn < WARM_UP + TURNS; turn++) {
    for (const analysis of pair) await takeTurn(server, analysis, turn);
  }
  for (const name of Object.keys(pair[0].times)) {
    const [saving, whole] = ["saving", "whole"].map((part) => pair.map(({ times }) => median(times[name].map((each) => each[part]))));
    const ratio = whole[1] / whole[0];
    printRow([shape, name, ...saving.map(ms), ...whole.map(ms), ratio.toFixed(2)]);
    if (ratio > MOST_RATIO) process.exitCode = 1;
  }
  return pair[1];
}

/** What grows with the size, and so is kept out of an edit's way. */
async function printTheRest(folder, large) {
  const [starting, server] = await timed(() => serve(folder));
  const [opening] = await timed(() => server.ask(`${large.path}/worksheet/rows`, { from: 0, count: 100 }));
  await server.ask(`${large.path}/findings`);
  await takeTurn(server, large, WARM_UP + TURNS);
  const [auditing] = await timed(() => server.ask(`${large.path}/findings`));
  const lists = [];
  while (lists.length < 21) lists.push((await timed(() => server.ask("analyses")))[0]);
  await server.stop();
  console.log(`\nStart-up: ${seconds(starting)}. The list of all four analyses: ${ms(median(lists))}.`);
  console.log(
    `At ${LARGE.toLocaleString("en")} risks, wide: import ${seconds(large.took)}, first rows after a restart ` +
      `${seconds(opening)}, the whole audit after an edit ${seconds(auditing)}.`,
  );
}

const folder = mkdtempSync(join(tmpdir(), "faultline-bench-"));
try {
  const server = await serve(folder);
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}. Median of ${TURNS} edits.\n`);
  const headings = ["Tree", "Edit", "Save, 1,000", "Save, 100,000", "Whole, 1,000", "Whole, 100,000", "Ratio"];
  printRow(headings);
  printRow(headings.map(() => "---------------:"));
  const wide = await compare(server, "wide");
  await compare(server, "flat");
  await server.stop();
  await printTheRest(folder, wide);
  if (process.exitCode) console.log(`A ratio is above ${MOST_RATIO}.`);
} finally {
  rmSync(folder, { recursive: true });
}
