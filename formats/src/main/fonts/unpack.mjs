// Puts the PDF's fonts and their licences into the folder given, unless they are there already.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const FILES = {
  "NotoSans-Regular.ttf": "noto-sans/400Regular/NotoSans_400Regular.ttf",
  "NotoSans-SemiBold.ttf": "noto-sans/600SemiBold/NotoSans_600SemiBold.ttf",
  "NotoSans-OFL.txt": "noto-sans/LICENSE_FONT",
  "NotoSansSC-Regular.ttf": "noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf",
  "NotoSansSC-OFL.txt": "noto-sans-sc/LICENSE_FONT",
  "NotoSansKR-Regular.ttf": "noto-sans-kr/400Regular/NotoSansKR_400Regular.ttf",
  "NotoSansKR-OFL.txt": "noto-sans-kr/LICENSE_FONT",
};

const [target, stamp] = process.argv.slice(2);
const beside = (name) => new URL(name, import.meta.url);
const wanted = readFileSync(beside("package-lock.json"), "utf8") + JSON.stringify(FILES);
const complete = [stamp, ...Object.keys(FILES).map((name) => join(target, name))].every(existsSync);

if (!complete || readFileSync(stamp, "utf8") !== wanted) {
  // The packages hold every weight, ten times what is needed, so they are not kept.
  const scratch = mkdtempSync(join(tmpdir(), "faultline-fonts-"));
  try {
    for (const name of ["package.json", "package-lock.json"]) {
      cpSync(beside(name), join(scratch, name));
    }
    execSync("npm ci --prefer-offline --ignore-scripts --no-audit --no-fund --loglevel error", {
      cwd: scratch,
      stdio: ["ignore", "ignore", "inherit"],
    });
    for (const [name, source] of Object.entries(FILES)) {
      cpSync(join(scratch, "node_modules/@expo-google-fonts", source), join(target, name));
    }
    writeFileSync(stamp, wanted);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
