/** A logged change as the History screen tells it. */
import type { Schemas } from "../api/client";
import type { FieldValue } from "../edits/change";
import {
  capitalised,
  fieldName,
  type Kind,
  kindNames,
  mentionText,
  trailText,
  valueText,
} from "../edits/wording";

export type Entry = Schemas["HistoryEntry"];

export interface Line {
  what: string;
  old: string;
  new: string;
}

const MOST_SCHEME_LINES = 40;
const UNTOLD = new Set([
  "id",
  "text",
  "source",
  "statedRpn",
  "statedPriority",
  "leadsTo",
  "linkedModes",
  "losses",
]);

/** What it was about, and where in the analysis that stands. */
export function placeOf({ subject, field }: Entry): { name: string; within: string } {
  const node = subject.at(-1);
  const name = node ? mentionText(node) : field === "scheme" ? "Rating scheme" : "Header";
  return { name, within: trailText(subject.slice(0, -1).filter(({ text }) => text !== "")) };
}

/** One line, except for a change of scheme, which has one for each part that differs. */
export function linesOf(entry: Entry): Line[] {
  const { op, subject, target, from, to } = entry;
  const kind = subject.at(-1)?.kind ?? "analysis";
  const field = entry.field ?? "";
  const linked = target.slice(-1).map(mentionText).join();
  switch (op) {
    case "add":
      return [{ what: `${capitalised(kindNames[kind])} added`, old: "", new: contentsText(entry) }];
    case "remove":
      return [{ what: `${capitalised(kindNames[kind])} deleted`, old: contentsText(entry), new: "" }];
    case "move":
      return [moveLine(entry, kind)];
    case "link":
      return [{ what: fieldName(field), old: "", new: linked }];
    case "unlink":
      return [{ what: fieldName(field), old: linked, new: "" }];
    case "set":
      return field === "scheme"
        ? schemeLines(from, to)
        : [{ what: fieldName(field, kind), old: valueText(field, from), new: valueText(field, to) }];
  }
}

function moveLine({ subject, target }: Entry, kind: Kind): Line {
  const parent = subject.slice(0, -1);
  const name = capitalised(kindNames[kind]);
  const under = (trail: Entry["subject"]) =>
    trail.length === 0 ? "At the top level" : `Under ${trailText(trail.slice(-1))}`;
  return parent.at(-1)?.id === target.at(-1)?.id
    ? { what: `${name} reordered`, old: "", new: "" }
    : { what: `${name} moved`, old: under(target), new: under(parent) };
}

function contentsText({ contents, nodes }: Entry): string {
  const lines = contents.flatMap(({ kind, node }) => {
    const facts = Object.entries(node)
      .filter(([key]) => !UNTOLD.has(key))
      .flatMap(([key, value]): [string, FieldValue][] =>
        isObject(value) && !Array.isArray(value)
          ? Object.entries(value).map(([name, member]) => [`${key}.${name}`, member as FieldValue])
          : [[key, value as FieldValue]],
      )
      .map(([key, value]) => `${fieldName(key, kind)}: ${valueText(key, value)}`);
    const told = [node.text, facts.length > 0 && `(${facts.join("; ")})`].filter(Boolean).join(" ");
    return told ? [nodes === 1 ? told : `${capitalised(kindNames[kind])}: ${told}`] : [];
  });
  return [...lines, ...(nodes > contents.length ? [`and ${nodes - contents.length} more`] : [])].join("\n");
}

/** Two schemes that differ all through are told by their names. */
function schemeLines(from: FieldValue, to: FieldValue): Line[] {
  const lines = differences(from, to, []);
  const named = { what: "Scheme", old: valueText("scheme", from), new: valueText("scheme", to) };
  return lines.length > 0 && lines.length <= MOST_SCHEME_LINES ? lines : [named];
}

function differences(old: unknown, now: unknown, path: string[]): Line[] {
  if (!isObject(old) && !isObject(now)) {
    return old === now ? [] : [{ what: path.join(" › "), old: String(old ?? ""), new: String(now ?? "") }];
  }
  const [olds, nows] = [isObject(old) ? old : {}, isObject(now) ? now : {}];
  const inList = Array.isArray(old) || Array.isArray(now);
  return [...new Set([...Object.keys(olds), ...Object.keys(nows)])].flatMap((key) => {
    const name = inList ? nameInList(nows[key] ?? olds[key], key) : fieldName(key);
    return differences(olds[key], nows[key], key === "ranks" && isObject(nows[key]) ? path : [...path, name]);
  });
}

function nameInList(member: unknown, index: string): string {
  const { rank, name, term } = isObject(member) ? member : ({} as Record<string, unknown>);
  return String(rank === undefined ? (name ?? term ?? Number(index) + 1) : `Rank ${rank}`);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
