// Times `faultline convert` from a native file to xlsx, and from that workbook back.
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { FAULTLINE, measure, printRow, shown } from "./process.mjs";
import { writeXlsx } from "./xlsx.mjs";

const SIZES = (process.env.BENCH_ROWS ?? "200,10000,100000").split(",").map(Number);
const folder = mkdtempSync(join(tmpdir(), "faultline-bench-"));
const [sheet, source, workbook, back] = ["sheet.xlsx", "source.fmea.json", "export.xlsx", "back.fmea.json"].map((name) => join(folder, name));

const convert = (from, to) => measure([FAULTLINE, "convert", from, to], join(folder, "log"));
const figures = ({ seconds, cpu, megabytes }) => [shown(seconds, 1, " s"), shown(cpu, 1, " s"), shown(megabytes, 0, " MB")];

function thereAndBack(risks) {
  writeXlsx(sheet, risks);
  convert(sheet, source);
  const runs = [convert(source, workbook), convert(workbook, back)];
  if (!readFileSync(source).equals(readFileSync(back))) throw new Error(`${risks} risks did not come back as they were`);
  printRow([risks.toLocaleString("en"), shown(statSync(workbook).size / 2 ** 20, 2, " MB"), ...runs.flatMap(figures)]);
}

try {
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}. One run each, with a 512 MB heap.\n`);
  const headings = ["Risks", "Workbook", "Writing", "CPU", "Memory", "Reading", "CPU", "Memory"];
  printRow(headings);
  printRow(headings.map(() => "----------:"));
  SIZES.forEach(thereAndBack);
} finally {
  rmSync(folder, { recursive: true });
}
