import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const jar = fileURLToPath(new URL("../../../cli/target/faultline.jar", import.meta.url));

/** Starts the jar on a free port with an empty data folder, unless FAULTLINE_URL names a running server. */
export default async function startServer() {
  if (process.env.FAULTLINE_URL) {
    return undefined;
  }
  if (!existsSync(jar)) {
    throw new Error(`${jar} is missing. Build it with "mvn package".`);
  }
  const data = mkdtempSync(join(tmpdir(), "faultline-e2e-"));
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  const serve = ["serve", "--port", "0", "--data", data, "--no-browser"];
  const server = spawn(java, ["-XX:TieredStopAtLevel=1", "-jar", jar, ...serve]);
  const ended = once(server, "close");
  process.once("exit", () => server.kill());

  let output = "";
  process.env.FAULTLINE_URL = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        const address = /(http:\/\/(?:127\.0\.0\.1|localhost):\d+)\D/.exec(output)?.[1];
        if (address) {
          resolve(address);
        }
      });
    }
    ended.then(() => reject(new Error(`The server stopped:\n${output}`)), reject);
    setTimeout(() => reject(new Error(`The server did not start:\n${output}`)), 180_000).unref();
  });

  return async () => {
    server.kill();
    await ended;
    rmSync(data, { recursive: true, force: true });
  };
}
