// `faultline serve` as a process of its own, and requests to it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const FAULTLINE = fileURLToPath(new URL("../../faultline", import.meta.url));

const FOR_SCREENS = /\/(worksheet|windows|net|structure)\b/;

/** The whole path of a route that is given without its prefix. */
export const route = (path) => `api/${FOR_SCREENS.test(path) ? "internal" : "v1"}/${path}`;

export async function serve(folder, more = []) {
  const flags = ["--port", "0", "--data", folder, "--no-browser", ...more];
  const server = spawn(FAULTLINE, ["serve", ...flags], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "close");
  process.once("exit", () => server.kill());
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();

  /** The next thing that it prints of this pattern. */
  async function printed(pattern) {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const found = pattern.exec(line.value);
      if (found) return found[0];
    }
    throw new Error("The server has stopped.");
  }
  const address = await printed(/http:\S+/);

  /** Posts the body, a form or a value, if there is one. Any refusal ends the benchmark. */
  async function ask(path, body) {
    const json = { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
    const request = body && { method: "POST", ...(body instanceof FormData ? { body } : json) };
    const send = () => fetch(`${address}${route(path)}`, request);
    // A connection that lay idle through an import may be closed just as it is used again.
    const response = await send().catch(send);
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.json();
  }
  const stop = (signal) => {
    server.kill(signal);
    return ended;
  };
  return { address, ask, printed, stop };
}
