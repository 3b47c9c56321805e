// One signed-in browser's connections to a server. Node's fetch would take too much of the machine.
import { Agent, request } from "node:http";
import { createInterface } from "node:readline";
import { route } from "./server.mjs";

export class Person {
  agent = new Agent({ keepAlive: true, maxSockets: 6, timeout: 30_000 });
  cookies = new Map();

  constructor(address) {
    this.address = address;
  }

  /** Sets the password with a one-time link, which signs in. */
  async welcome(link, details = {}) {
    await this.ask("GET", "session");
    await this.ask("POST", "session/link", { secret: link.split("#")[1], password: "only for the benchmark", ...details });
    return this;
  }

  open(method, path, body) {
    const headers = {
      Cookie: [...this.cookies].map(([name, value]) => `${name}=${value}`).join("; "),
      "Faultline-Csrf": this.cookies.get("faultline-csrf") ?? "",
      "Content-Type": "application/json",
    };
    return new Promise((resolve, reject) =>
      request(`${this.address}${route(path)}`, { method, headers, agent: this.agent }, resolve)
        .on("error", reject)
        .end(body && JSON.stringify(body)),
    );
  }

  /** The answer as bytes, unparsed. Any refusal but a conflict ends the benchmark. */
  async send(method, path, body) {
    const response = await this.open(method, path, body);
    for (const cookie of response.headers["set-cookie"] ?? []) this.cookies.set(...cookie.split(";")[0].split("="));
    const chunks = [];
    await new Promise((resolve, reject) => response.on("data", (chunk) => chunks.push(chunk)).on("end", resolve).on("error", reject));
    const bytes = Buffer.concat(chunks);
    if (response.statusCode >= 300 && response.statusCode !== 409) throw new Error(`${method} ${path}: ${bytes}`);
    return bytes;
  }

  async ask(method, path, body) {
    return JSON.parse((await this.send(method, path, body)).toString() || "null");
  }

  /** Returns a function that closes the stream. */
  async listen(analysis, hear) {
    const response = await this.open("GET", `events?analysis=${analysis}`);
    createInterface(response)
      .on("line", (line) => line.startsWith("data:") && hear(JSON.parse(line.slice("data:".length))))
      .on("error", () => {});
    return () => response.destroy();
  }
}
