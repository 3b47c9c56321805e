// Runs and measures whole processes.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const FAULTLINE = fileURLToPath(new URL("../../faultline", import.meta.url));
export const HAS_GNU_TIME = spawnSync("time", ["-f", "%M", "true"]).status === 0;

/** One whole process: seconds on the clock and, with GNU time, CPU seconds and peak megabytes. */
export function measure(command, output) {
  const usage = `${output}.usage`;
  const [program, ...args] = HAS_GNU_TIME ? ["time", "-f", "%U %S %M", "-o", usage, ...command] : command;
  const env = { ...process.env, FAULTLINE_OPTS: `${process.env.FAULTLINE_OPTS ?? ""} -Xmx512m` };
  const stdout = openSync(output, "w");
  const start = performance.now();
  const run = spawnSync(program, args, { env, stdio: ["ignore", stdout, "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(stdout);
  if (run.status !== 0) throw new Error(`${command.join(" ")} failed: ${run.error ?? run.stderr}`);
  const [user, system, kilobytes] = HAS_GNU_TIME ? readFileSync(usage, "utf8").split(" ").map(Number) : [];
  return { seconds, cpu: user + system, megabytes: kilobytes / 1024 };
}

export const shown = (value, digits, unit) => (Number.isFinite(value) ? `${value.toFixed(digits)}${unit}` : "-");
export const printRow = (cells) => console.log(`| ${cells.map((cell) => cell.padStart(11)).join(" | ")} |`);
