// One person at the worksheet: what they type, and every request that their page then makes.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";

/** What the page around the worksheet fetches afresh after an edit. */
const FRAME = ["", "/revisions", "/foundation", "/comments/marks"];

/** As the web app's Pacer: never twice at once, and with a rest that grows with the work. */
class Pacer {
  constructor(rest, work) {
    Object.assign(this, { rest, work });
  }

  ask() {
    this.wanted = true;
    this.running ??= this.run();
  }

  async run() {
    while (this.wanted) {
      this.wanted = false;
      const start = performance.now();
      await this.work();
      await sleep(this.rest(performance.now() - start), undefined, { ref: false });
    }
    this.running = undefined;
  }
}

const every = (least) => (took) => Math.max(least - took, Math.min(took, 2000));

export class Editor {
  /** Each version that its rows came to show, and when. */
  shown = [];
  others = new Set();
  latest = 0;

  /** @param around the mode that its window of rows is on */
  constructor(person, analysis, around, number, team) {
    Object.assign(this, { person, analysis, around, name: `editor${number}`, path: `analyses/${analysis}`, state: number + 1 });
    const get = async (route) => this.closed || person.send("GET", this.path + route);
    this.fetchFrame = () => Promise.all(FRAME.map(get));
    this.rows = new Pacer((took) => Math.max(0, 500 - took), () => this.latest > this.version && this.fetchRows());
    this.frame = new Pacer(every(Math.max(500, 100 * team)), this.fetchFrame);
    this.findings = new Pacer(
      (took) => Math.min(20_000, Math.max(150 + 400 * (team - 1), took * 8)),
      () => get("/findings?waived=false&offset=0&limit=50").then(() => this.closed || this.fetchRows()),
    );
  }

  get version() {
    return this.shown.at(-1)?.version ?? -1;
  }

  below(bound) {
    this.state = (this.state * 48271) % 2147483647;
    return this.state % bound;
  }

  async open() {
    await this.fetchRows();
    this.hangUp = await this.person.listen(this.analysis, (event) => {
      if (event.type === "presence") this.others.add(event.window);
      if (event.type !== "ready" && event.type !== "version") return;
      this.latest = event.version;
      this.rows.ask();
      this.frame.ask();
    });
  }

  close() {
    this.closed = true;
    this.hangUp();
  }

  currentRows() {
    return this.person.send("POST", `${this.path}/worksheet/rows`, { from: 0, count: 100, around: this.around });
  }

  async fetchRows() {
    const bytes = await this.currentRows();
    const version = Number(/"version":(\d+)/.exec(bytes.subarray(0, 40))[1]);
    if (version <= this.version) return;
    this.window = bytes;
    this.shown.push({ version, at: performance.now() });
    this.findings.ask();
  }

  /** Changes something in its own rows, starting from the value that they show. */
  choose() {
    const { items } = JSON.parse(this.window).analysis;
    const [duty] = items[this.below(items.length)].functions;
    const mode = duty.modes[this.below(duty.modes.length)];
    const [cause] = mode.causes ?? [];
    const kind = this.below(10);
    if (!cause || kind === 0) {
      const node = { id: randomUUID(), text: "Sticks" };
      return { op: "add", kind: "mode", place: { parent: duty.id, after: mode.id }, node };
    }
    return kind <= 2
      ? { op: "set", id: cause.id, field: "text", from: cause.text, to: `Reworded ${this.below(1e9)}` }
      : { op: "set", id: cause.id, field: "occurrence", from: cause.occurrence, to: 1 + (cause.occurrence % 10) };
  }

  /** Edits until the time is up. A refused edit has no version. */
  async work(until, pause) {
    const edits = [];
    for (await sleep(this.below(2 * pause)); performance.now() < until; await sleep(this.below(2 * pause))) {
      const change = this.choose();
      const position = { screen: "worksheet", node: change.id ?? change.node.id, column: "cause" };
      void this.person.send("PUT", `${this.path}/windows/${this.name}`, position);
      const sent = performance.now();
      const edit = { editId: randomUUID(), clientId: this.name, changes: [change] };
      const { version, conflicts } = await this.person.ask("POST", `${this.path}/edits`, edit);
      edits.push({ change, sent, answered: performance.now(), version: conflicts ? undefined : version });
      void this.fetchRows();
      void this.fetchFrame();
    }
    return edits;
  }
}
