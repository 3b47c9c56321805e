// Fifty people edit one analysis for a minute, on SQLite and on PostgreSQL.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Editor } from "./editor.mjs";
import { Person } from "./person.mjs";
import { postgres } from "./postgres.mjs";
import { printRow } from "./process.mjs";
import { serve } from "./server.mjs";
import { itemsOf } from "./worksheet.mjs";

const setting = (name, usual) => Number(process.env[`BENCH_${name}`] ?? usual);
const EDITORS = setting("EDITORS", 50);
const SECONDS = setting("SECONDS", 60);
const WARM_UP_SECONDS = setting("WARM_UP", 30);
/** The mean time between one person's edits. */
const PAUSE_MS = setting("PAUSE", 2000);
const RISKS = 10_000;
const SHARING_A_WINDOW = 5;
const AIM_MS = 100;
const STORES = { SQLite: async () => [], PostgreSQL: async () => ["--database", await postgres()] };

const items = () => itemsOf(RISKS, { perItem: 12, perMode: 3 });

async function assemble(server) {
  const owner = await new Person(server.address).welcome(await server.printed(/\S+#\S+/), { email: "owner@example.com", name: "Owner" });
  const { id } = await owner.ask("POST", "analyses", { title: "Team", scheme: "automotive-design" });
  const place = { parent: "analysis", after: null };
  const changes = items().reverse().map((node) => ({ op: "add", kind: "item", place, node }));
  await owner.send("POST", `analyses/${id}/edits`, { editId: randomUUID(), changes });
  const editors = [];
  for (let number = 0; number < EDITORS; number++) {
    const { account, link } = await owner.ask("POST", "accounts", { email: `${number}@example.com`, name: `Editor ${number}` });
    await owner.send("PUT", `analyses/${id}/members/${account.id}`, { role: "editor" });
    const row = (120 + 900 * Math.floor(number / SHARING_A_WINDOW)) % 9_900;
    editors.push(new Editor(await new Person(server.address).welcome(link.url), id, `m${row}`, number, EDITORS));
  }
  for (const editor of editors) await editor.open();
  return { owner, id, editors };
}

/** With nothing to go by but its stream, each must come to hold the rows that the server has. */
async function checkConverged(editors, version) {
  const deadline = performance.now() + 10_000;
  while (editors.some((editor) => editor.version < version) && performance.now() < deadline) await sleep(50);
  for (const editor of editors) {
    const [held, now] = [editor.window, await editor.currentRows()].map((bytes) => JSON.parse(bytes));
    assert.deepEqual([held.version, held.analysis, held.figures], [version, now.analysis, now.figures], `${editor.name} is behind`);
    assert.equal(editor.others.size, EDITORS, `${editor.name} has not seen everyone`);
  }
}

/** The store must hold exactly what the answered edits make, taken in the order of their versions. */
function checkStored(stored, saved) {
  const expected = items();
  const duties = expected.flatMap(({ functions }) => functions);
  const causes = duties.flatMap(({ modes }) => modes).flatMap((mode) => mode.causes);
  const nodes = new Map([...duties, ...causes].map((node) => [node.id, node]));
  for (const [index, { version, change }] of saved.entries()) {
    assert.equal(version, index + 2, "A version is missing, or was given twice");
    if (change.op === "add") {
      const { modes } = nodes.get(change.place.parent);
      modes.splice(modes.findIndex(({ id }) => id === change.place.after) + 1, 0, change.node);
    } else {
      assert.equal(nodes.get(change.id)[change.field], change.from, "An edit overwrote what its sender had not seen");
      nodes.get(change.id)[change.field] = change.to;
    }
  }
  assert.deepEqual(stored.items, expected);
}

function percentiles(times, ...shares) {
  const sorted = times.toSorted((a, b) => a - b);
  return shares.map((share) => sorted[Math.ceil(sorted.length * share) - 1]);
}

async function measure(store, folder) {
  const flags = ["--accounts", ...(await STORES[store]())];
  const server = await serve(folder, flags);
  const { owner, id, editors } = await assemble(server);
  const start = performance.now() + WARM_UP_SECONDS * 1000;
  const edits = (await Promise.all(editors.map((editor) => editor.work(start + SECONDS * 1000, PAUSE_MS)))).flat();
  const saved = edits.filter(({ version }) => version).sort((a, b) => a.version - b.version);
  await checkConverged(editors, saved.at(-1).version);
  for (const editor of editors) editor.close();
  await sleep(1000);

  await server.stop("SIGKILL");
  const restarted = await serve(folder, flags);
  owner.address = restarted.address;
  checkStored(await owner.ask("GET", `analyses/${id}/download`), saved);
  await restarted.stop();

  const timed = edits.filter(({ sent }) => sent >= start);
  const answers = percentiles(timed.map(({ sent, answered }) => answered - sent), 0.5, 0.95, 0.99);
  const timedSaved = timed.filter(({ version }) => version);
  const seen = timedSaved.flatMap(({ version, sent }) => editors.map(({ shown }) => shown.find((each) => each.version >= version).at - sent));
  const times = [...answers, ...percentiles(seen, 0.95)].map((time) => `${time.toFixed(0)} ms`);
  printRow([store, String(timedSaved.length), String(timed.length - timedSaved.length), ...times]);
  if (answers[1] > AIM_MS) process.exitCode = 1;
}

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}. ${EDITORS} editors, each editing every ${PAUSE_MS} ms, for ${SECONDS} s.\n`);
const headings = ["Store", "Saved", "Conflicts", "Median", "95th", "99th", "Seen, 95th"];
printRow(headings);
printRow(headings.map(() => "----------:"));
for (const store of process.env.BENCH_STORES?.split(",") ?? Object.keys(STORES)) {
  const folder = mkdtempSync(join(tmpdir(), "faultline-bench-"));
  await measure(store, folder).finally(() => rmSync(folder, { recursive: true }));
}
console.log("\nAll clients converged, and every answered edit was in the store after a SIGKILL.");
if (process.exitCode) console.log(`A 95th percentile is above ${AIM_MS} ms.`);
