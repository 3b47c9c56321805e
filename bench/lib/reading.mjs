// Times `faultline assess --format csv` beside LibreOffice's conversion of the same file to csv.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { FAULTLINE, HAS_GNU_TIME, measure, printRow, shown } from "./process.mjs";
import { writeXlsx } from "./xlsx.mjs";

const SIZES = (process.env.BENCH_ROWS ?? "200,10000,30000,100000").split(",").map(Number);
const RUNS = Number(process.env.BENCH_RUNS ?? 5);
const office = spawnSync("soffice", ["--version"], { encoding: "utf8" }).stdout?.split(" ", 2).join(" ");
const folder = mkdtempSync(join(tmpdir(), "faultline-bench-"));

/** A fast run that lost rows must not count. */
function checkRows(csv, risks) {
  const rows = readFileSync(csv, "utf8").trimEnd().split("\n").length - 1;
  if (rows !== risks) throw new Error(`${csv} has ${rows} rows, not ${risks}`);
  rmSync(csv);
}

function assess(sheet, risks) {
  const csv = join(folder, "assessed.csv");
  const result = measure([FAULTLINE, "assess", sheet, "--format", "csv"], csv);
  checkRows(csv, risks);
  return result;
}

/** With a profile of its own, so that the work is not handed to a LibreOffice that is open. */
function convert(sheet, risks) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const command = ["soffice", profile, "--headless", "--convert-to", "csv", "--outdir", folder, sheet];
  const result = measure(command, join(folder, "soffice.log"));
  checkRows(sheet.replace(/xlsx$/, "csv"), risks);
  return result;
}

/** The programs take turns, so a busy moment slows both. The first turn only warms caches. */
function compare(risks) {
  const sheet = join(folder, "fmea.xlsx");
  writeXlsx(sheet, risks);
  const turns = Array.from({ length: RUNS + 1 }, () => [assess(sheet, risks), office && convert(sheet, risks)]);
  const [ours, theirs] = [0, 1].map((program) => summary(turns.slice(1).map((turn) => turn[program])));
  return { risks, megabytes: statSync(sheet).size / 2 ** 20, ours, theirs };
}

function summary(runs) {
  const sorted = (figure) => runs.map((run) => run?.[figure]).sort((a, b) => a - b);
  const middle = Math.floor(runs.length / 2);
  return { seconds: sorted("seconds")[middle], cpu: sorted("cpu")[middle], megabytes: sorted("megabytes").at(-1) };
}

function printResult({ risks, megabytes, ours, theirs }) {
  printRow([
    risks.toLocaleString("en"), shown(megabytes, 2, " MB"),
    shown(ours.seconds, 2, " s"), shown(theirs.seconds, 2, " s"), shown(theirs.seconds / ours.seconds, 1, "x"),
    shown(ours.cpu, 2, " s"), shown(theirs.cpu, 2, " s"),
    shown(ours.megabytes, 0, " MB"), shown(theirs.megabytes, 0, " MB"),
  ]);
}

function printGrowth(results) {
  for (let i = 1; i < results.length; i++) {
    const [from, to] = results.slice(i - 1);
    const each = (1e6 * (to.ours.seconds - from.ours.seconds)) / (to.risks - from.risks);
    console.log(`From ${from.risks.toLocaleString("en")} to ${to.risks.toLocaleString("en")} rows, each row adds ${each.toFixed(0)} µs.`);
  }
}

try {
  spawnSync(FAULTLINE, ["--version"], { stdio: ["ignore", "ignore", "inherit"] }); // builds if need be
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}; ${office ?? "soffice is not installed"}.`);
  console.log(`Median of ${RUNS} runs, with a 512 MB heap. Memory is the peak of the whole process.`);
  if (!HAS_GNU_TIME) console.log("Install GNU time to see CPU time and memory.");
  const headings = ["Rows", "File", "Faultline", "LibreOffice", "Ratio", "Our CPU", "Its CPU", "Our memory", "Its memory"];
  console.log();
  printRow(headings);
  printRow(headings.map(() => "----------:"));
  const results = SIZES.map((risks) => {
    const result = compare(risks);
    printResult(result);
    return result;
  });
  console.log();
  printGrowth(results);
} finally {
  rmSync(folder, { recursive: true });
}
