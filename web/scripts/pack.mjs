// Builds the web app into the folder given, for the jar. Installs and builds only when something has changed.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const [target, stamp] = process.argv.slice(2).map((path) => resolve(path));
process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const run = (command) => execSync(command, { stdio: "inherit" });
const filesIn = (path) =>
  statSync(path).isFile() ? [path] : readdirSync(path).flatMap((name) => filesIn(join(path, name)));

function fingerprint() {
  const hash = createHash("sha256");
  const sources = ["src", "public", "index.html", "package-lock.json", "vite.config.ts"].flatMap(filesIn);
  for (const file of sources.filter((name) => !/\.(test|d)\.ts$/.test(name)).sort()) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

const wanted = fingerprint();
if (!existsSync(join(target, "index.html")) || !existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  await import("./install.mjs");
  run("npm run --silent build -- --logLevel warn");
  rmSync(target, { recursive: true, force: true });
  cpSync("dist", target, { recursive: true });
  writeFileSync(stamp, wanted);
}
