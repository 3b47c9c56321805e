// Installs the web app's libraries, unless they are there as the lock file has them.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const inWeb = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const packagesIn = (lock) => JSON.parse(readFileSync(lock, "utf8")).packages;

const record = inWeb("node_modules/.package-lock.json");
const installed = existsSync(record) ? packagesIn(record) : {};
const current = Object.entries(packagesIn(inWeb("package-lock.json"))).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);
if (!current) {
  execSync("npm ci --include=dev", { cwd: inWeb(""), stdio: "inherit" });
}
