// Times edits and the screens' requests on an analysis whose modes form a three-level failure net.
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { printRow } from "./process.mjs";
import { serve } from "./server.mjs";

const SIZES = [1_000, 10_000, 100_000];
const [EDITS, LOOKS] = [200, 5];

/** A system has 9 parts of 10 parts each. Every item has one mode of 10 causes: 1,000 risks in all. */
function item(name, upper, fanOut) {
  const effect = { id: `e${name}`, ...(upper ? { text: `Fault ${upper}`, linkedModes: [`m${upper}`] } : { severity: 8 }) };
  const causes = Array.from({ length: 10 }, (_, n) => ({
    id: `c${name}-${n}`,
    text: `Cause ${n}`,
    occurrence: 1 + n,
    controls: [{ id: `d${name}-${n}`, detection: 5 }],
  }));
  const modes = [{ id: `m${name}`, text: `Fault ${name}`, effects: [effect], causes }];
  const items = Array.from({ length: fanOut[0] ?? 0 }, (_, n) => item(`${name}_${n}`, name, fanOut.slice(1)));
  return { id: `i${name}`, text: `Item ${name}`, functions: [{ id: `f${name}`, modes }], items };
}

async function imported(server, risks) {
  const items = Array.from({ length: risks / 1000 }, (_, n) => item(String(n), undefined, [9, 10]));
  const scheme = (await server.ask("schemes")).find(({ id }) => id === "automotive-design");
  const form = new FormData();
  const file = { format: "faultline-analysis", version: 1, title: "Net", items, scheme };
  form.set("file", new Blob([JSON.stringify(file)]), "net.fmea.json");
  return `analyses/${(await server.ask("analyses", form)).id}`;
}

function tasksOn({ ask }) {
  const toggling = (id, field, values) => async (path, turn) => {
    const changes = [{ op: "set", id, field, from: values[turn % 2], to: values[1 - (turn % 2)] }];
    await ask(`${path}/edits`, { editId: randomUUID(), changes });
    await ask(`${path}/worksheet/rows`, { from: 0, count: 100 });
  };
  const link = { op: "link", id: "e0_0_0", field: "linkedModes", target: "m0_1" };
  return [
    ["Rate a cause, and fetch the rows", EDITS, toggling("c0_0_0-0", "occurrence", [1, 2])],
    ["Rate an end effect above 1,000 risks, likewise", EDITS, toggling("e0", "severity", [8, 9])],
    ["The graph around a mode", EDITS, (path) => ask(`${path}/net?around=m0_0`)],
    ["Search the modes", LOOKS, (path) => ask(`${path}/net/modes?search=fault+3`)],
    ["Try a link", LOOKS, (path) => ask(`${path}/net/trial`, [link])],
    ["Count the proposals", LOOKS, (path) => ask(`${path}/net/proposals/count`)],
    ["The structure tree", LOOKS, (path) => ask(`${path}/structure`)],
  ];
}

const folder = mkdtempSync(join(tmpdir(), "faultline-bench-"));
try {
  const server = await serve(folder);
  const paths = [];
  for (const risks of SIZES) paths.push(await imported(server, risks));
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}. Medians.\n`);
  printRow(["Risks", ...SIZES.map((risks) => risks.toLocaleString("en"))]);
  printRow(["---", ...SIZES.map(() => "---:")]);
  for (const [name, turns, task] of tasksOn(server)) {
    const times = paths.map(() => []);
    for (let turn = 0; turn < turns; turn++) {
      for (const [at, path] of paths.entries()) {
        const start = performance.now();
        await task(path, turn);
        times[at].push(performance.now() - start);
      }
    }
    printRow([name, ...times.map((each) => `${each.toSorted((a, b) => a - b)[turns >> 1].toFixed(0)} ms`)]);
  }
  await server.stop();
} finally {
  rmSync(folder, { recursive: true });
}
