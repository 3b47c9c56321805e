import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const jar = fileURLToPath(new URL("../../../cli/target/faultline.jar", import.meta.url));

export interface Served {
  address: string;
  /** What it printed as it started. */
  output: string;
  stop(): Promise<void>;
}

/** Starts the jar on a free port with an empty data folder. */
export async function serve(...flags: string[]): Promise<Served> {
  if (!existsSync(jar)) {
    throw new Error(`${jar} is missing. Build it with "mvn package".`);
  }
  const data = mkdtempSync(join(tmpdir(), "faultline-e2e-"));
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  const command = ["serve", "--port", "0", "--data", data, "--no-browser", ...flags];
  const server = spawn(java, ["-XX:TieredStopAtLevel=1", "-jar", jar, ...command]);
  const ended = once(server, "close");
  process.once("exit", () => server.kill());

  let output = "";
  const address = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        const found = /running at (http:\/\/127\.0\.0\.1:\d+).*Ctrl\+C/s.exec(output)?.[1];
        if (found) {
          resolve(found);
        }
      });
    }
    ended.then(() => reject(new Error(`The server stopped:\n${output}`)), reject);
    setTimeout(() => reject(new Error(`The server did not start:\n${output}`)), 180_000).unref();
  });

  const stop = async () => {
    server.kill();
    await ended;
    rmSync(data, { recursive: true, force: true });
  };
  return { address, output, stop };
}
