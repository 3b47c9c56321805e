// The PostgreSQL that the tests use, with its default settings: every commit is synced to disk.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SYSTEM = `${process.platform}-${process.arch === "arm64" ? "arm64v8" : "amd64"}`;
const BINARIES = `io.zonky.test.postgres:embedded-postgres-binaries-${SYSTEM}:14.22.0`;
/** PostgreSQL refuses to run as root. */
const USER = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Gives the URL of an empty database, which lasts until this process ends. */
export async function postgres() {
  const folder = mkdtempSync(join(tmpdir(), "faultline-bench-postgres-"));
  chmodSync(folder, 0o1777);
  const run = (program, args, user) => execFileSync(program, args, { cwd: folder, ...user });
  run("mvn", ["-q", "dependency:unpack", `-Dartifact=${BINARIES}`, `-DoutputDirectory=${folder}`, `-Dmdep.markersDirectory=${folder}`]);
  run("tar", ["-xf", readdirSync(folder).find((name) => name.endsWith(".txz"))]);
  run(join(folder, "bin/initdb"), ["-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale"], USER);
  const port = await freePort();
  const control = (...args) => run(join(folder, "bin/pg_ctl"), ["-D", "data", "-w", ...args], USER);
  control("-l", "log", "-o", `-p ${port} -h 127.0.0.1 -k ''`, "start");
  process.once("exit", () => {
    control("-m", "immediate", "stop");
    rmSync(folder, { recursive: true });
  });
  return `postgresql://postgres@127.0.0.1:${port}/postgres`;
}
