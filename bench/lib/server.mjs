// `faultline serve` as a process of its own, and requests to it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const FAULTLINE = fileURLToPath(new URL("../../faultline", import.meta.url));

export async function serve(folder) {
  const flags = ["--port", "0", "--data", folder, "--no-browser"];
  const server = spawn(FAULTLINE, ["serve", ...flags], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "close");
  process.once("exit", () => server.kill());
  const [line] = await Promise.race([once(createInterface(server.stdout), "line"), ended]);
  const address = /http:\S+/.exec(line)?.[0];
  if (!address) throw new Error(`The server did not start: ${line}`);

  /** Posts the body, a form or a value, if there is one. Any refusal ends the benchmark. */
  async function ask(path, body) {
    const json = { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
    const request = body && { method: "POST", ...(body instanceof FormData ? { body } : json) };
    const send = () => fetch(`${address}api/v1/${path}`, request);
    // A connection that lay idle through an import may be closed just as it is used again.
    const response = await send().catch(send);
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.json();
  }
  const stop = () => {
    server.kill();
    return ended;
  };
  return { address, ask, stop };
}
