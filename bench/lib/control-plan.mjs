// Times `faultline check --control-plan` on a plan that words every control otherwise than its FMEA.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FAULTLINE, measure, printRow, shown } from "./process.mjs";

const RISKS_A_STEP = 20;
const folder = mkdtempSync(join(tmpdir(), "faultline-bench-"));
const word = (number) => [...((number * 7919) % 456976).toString(26).padStart(4, "0")].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join("");

function save(name, lines) {
  writeFileSync(join(folder, name), lines.join("\n"));
  return join(folder, name);
}

/** Every tenth risk is special. Every hundredth row of the plan has another method than the FMEA's. */
function files(risks) {
  const fmea = ["Step no.,Process step,Failure mode,Effect,Severity,Class,Cause,Occurrence,Detection control,Detection"];
  const plan = ["Step no.,Process step,Characteristic,Class,Sample size,Frequency,Control method,Reaction plan"];
  for (let at = 0; at < risks; at++) {
    const step = 1 + Math.floor(at / RISKS_A_STEP);
    const [name, mark] = [word(at), at % 10 === 0 ? "SC" : ""];
    fmea.push(`${step}0,Station ${word(step)},Boss ${name} too high,Rattles,5,${mark},Tool ${name} wears,2,Probe check with ${name} ${word(at + 1e5)},3`);
    plan.push(`OP${step}0,Station ${word(step)},Boss ${name},${mark},5,Hourly,${at % 100 === 1 ? "Log sheet" : `${word(at + 1e5)} ${name} probing`},Sort`);
  }
  return [save("fmea.csv", fmea), save("plan.csv", plan)];
}

try {
  spawnSync(FAULTLINE, ["--version"], { stdio: ["ignore", "ignore", "inherit"] }); // builds if need be
  printRow(["Risks, rows", "FMEA alone", "With plan", "Memory", "Gaps found"]);
  for (const risks of [1_000, 10_000]) {
    const [fmea, plan] = files(risks);
    const output = join(folder, "findings.json");
    const median = (...flags) =>
      Array.from({ length: 3 }, () => measure([FAULTLINE, "check", fmea, "--format", "json", ...flags], output)).sort((a, b) => a.seconds - b.seconds)[1];
    const [alone, both] = [median(), median("--control-plan", plan)];
    const gaps = JSON.parse(readFileSync(output, "utf8")).findings.filter(({ rule }) => rule === "control-not-in-plan");
    printRow([risks.toLocaleString("en"), shown(alone.seconds, 2, " s"), shown(both.seconds, 2, " s"), shown(both.megabytes, 0, " MB"), `${gaps.length} of ${risks / 100}`]);
  }
} finally {
  rmSync(folder, { recursive: true });
}
