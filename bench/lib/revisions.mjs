// Times approving, comparing and restoring a revision, and a foundation update, each once.
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "./server.mjs";
import { HEADINGS, riskRows } from "./worksheet.mjs";

/** One risk in this many is rated again between the two revisions. */
const ONE_IN = 100;

async function measure(server, risks) {
  const times = {};
  const timed = async (name, path, body) => {
    const start = performance.now();
    const answer = await server.ask(path, body);
    times[name] = `${((performance.now() - start) / 1000).toFixed(2)} s`;
    return answer;
  };
  const expect = (count) => {
    if (count !== risks / ONE_IN) throw new Error(`Expected ${risks / ONE_IN} changes, not ${count}.`);
  };
  const form = new FormData();
  const csv = [HEADINGS, ...riskRows(risks)].map((row) => row.map((cell) => `"${cell}"`).join(",")).join("\n");
  form.set("file", new Blob([csv]), "bench.csv");
  const foundation = `analyses/${(await server.ask("analyses", form)).id}`;
  const approve = async (version) => {
    await server.ask(`${foundation}/revisions/submit`, { version, name: "Benchmark" });
    await timed("Approve", `${foundation}/revisions/approve`, { version, name: "Benchmark" });
  };

  await approve(0);
  const derived = `analyses/${(await server.ask(`${foundation}/descendants`, { title: "Derived" })).id}`;
  const changes = (await server.ask(`${foundation}/assessment`)).risks
    .filter((_, at) => at % ONE_IN === 0)
    .map(({ id, occurrence }) => ({ op: "set", id, field: "occurrence", from: occurrence, to: (occurrence % 10) + 1 }));
  await server.ask(`${foundation}/edits`, { editId: randomUUID(), changes });
  await approve(1);
  expect((await timed("Compare", `${foundation}/comparison?from=0&to=1`)).paging.total);
  expect((await timed("Restore", `${foundation}/revisions/1/restore`, { version: 1 })).changes.length);
  const { revision, offers } = await timed("List an update", `${derived}/foundation/update`);
  expect(offers.length);
  const take = offers.slice(0, offers.length / 2).map(({ id }) => id);
  await timed("Take half of it", `${derived}/foundation/update`, { revision, take, decline: [] });
  return times;
}

const folder = mkdtempSync(join(tmpdir(), "faultline-bench-"));
const server = await serve(folder);
try {
  const names = Object.keys(await measure(server, 2_000)); // warms the server up
  console.log(`| Risks | ${names.join(" | ")} |\n${"| ---: ".repeat(names.length + 1)}|`);
  for (const risks of [1_000, 10_000]) {
    console.log(`| ${risks.toLocaleString("en")} | ${Object.values(await measure(server, risks)).join(" | ")} |`);
  }
} finally {
  await server.stop();
  rmSync(folder, { recursive: true });
}
