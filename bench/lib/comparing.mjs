// Times `faultline diff` on two plain revisions of one sheet, which have to be paired by content.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { HEADINGS, riskRows } from "./worksheet.mjs";

const FAULTLINE = fileURLToPath(new URL("../../faultline", import.meta.url));
const [CAUSE, OCCURRENCE] = ["Potential Cause", "Occurrence"].map((heading) => HEADINGS.indexOf(heading));
const folder = mkdtempSync(join(tmpdir(), "faultline-bench-"));

function save(name, rows) {
  const file = join(folder, name);
  writeFileSync(file, [HEADINGS, ...rows].map((row) => row.map((cell) => `"${cell}"`).join(",")).join("\n"));
  return file;
}

/** Of each 100 rows, one is reworded, one rated again and one deleted. */
function revised(rows) {
  return rows
    .map((row, at) => (at % 100 === 10 ? row.with(CAUSE, `${row[CAUSE]}, as seen in the field`) : row))
    .map((row, at) => (at % 100 === 40 ? row.with(OCCURRENCE, (row[OCCURRENCE] % 10) + 1) : row))
    .filter((_, at) => at % 100 !== 70);
}

function seconds(risks) {
  const rows = [...riskRows(risks)];
  const files = [save("old.csv", rows), save("new.csv", revised(rows))];
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(FAULTLINE, ["diff", ...files], { encoding: "utf8", maxBuffer: 2 ** 28 });
    if (!stdout.endsWith(`\n${(3 * risks) / 100} changes.\n`)) throw new Error(`Wrong result: ${stdout.slice(-200)}${stderr}`);
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[1];
}

try {
  spawnSync(FAULTLINE, ["--version"], { stdio: ["ignore", "ignore", "inherit"] }); // builds if need be
  console.log("| Risks | Whole process | For 1,000 risks |\n| ---: | ---: | ---: |");
  for (const risks of [10_000, 30_000, 100_000]) {
    const time = seconds(risks);
    console.log(`| ${risks.toLocaleString("en")} | ${time.toFixed(2)} s | ${((1e6 * time) / risks).toFixed(0)} ms |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
