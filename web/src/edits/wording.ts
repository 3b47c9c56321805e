/** Changes in the trade's words. */
import type { Schemas } from "../api/client";
import { statusNames } from "../risk/vocabulary";
import type { FieldValue, RequestedChange } from "./change";

export type Kind = Schemas["Kind"];
export type Mention = Schemas["Mention"];

export const kindNames: Record<Kind, string> = {
  analysis: "header",
  column: "column",
  "loss-statement": "loss statement",
  item: "item",
  function: "function",
  mode: "failure mode",
  effect: "effect",
  cause: "cause",
  control: "control",
  action: "action",
  characteristic: "characteristic",
  "plan-row": "control plan row",
};

const fieldNames: Record<string, string> = {
  alpha: "Mode ratio (alpha)",
  beta: "Effect probability (beta)",
  completed: "Completion date",
  due: "Due date",
  leadsTo: "Leads to",
  linkedModes: "Linked failure mode",
  losses: "Loss statement",
  rpnBands: "RPN bands",
  satisfaction: "User satisfaction",
  source: "Source row",
  specialClass: "Special characteristic",
  statedPriority: "The sheet's Action Priority",
  statedRpn: "The sheet's RPN",
  taken: "Action taken",
  aspect: "Product or process",
  equipment: "Machine or tool",
  linkedCharacteristics: "Characteristic",
  linkedControls: "Control",
  planNumber: "Control plan number",
  planPhase: "Control plan phase",
  technique: "Measurement technique",
};

const groupNames: Record<string, string> = {
  criteria: "Severity: ",
  extra: "",
  rules: "Audit rule ",
  waived: "Waiver of ",
};

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function fieldName(field: string, kind?: Kind): string {
  const [, group, name] = /^(\w+)\.(.*)$/s.exec(field) ?? [];
  if (group) {
    return `${groupNames[group] ?? ""}${name}`;
  }
  if (field === "text") {
    return kind ? capitalised(kindNames[kind]) : "Wording";
  }
  if (kind === "action" && ["severity", "occurrence", "detection"].includes(field)) {
    return `Re-rated ${field}`;
  }
  return fieldNames[field] ?? capitalised(field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
}

/** Empty for no value. */
export function valueText(field: string, value: FieldValue): string {
  if (value === null || typeof value === "boolean") {
    return value ? "Yes" : "";
  }
  if (typeof value === "object") {
    return Array.isArray(value) ? value.join(", ") : value.name;
  }
  const names: Record<string, string> = field === "status" ? statusNames : {};
  return names[value] ?? String(value);
}

export function mentionText({ kind, text }: Mention): string {
  return text || `(blank ${kindNames[kind]})`;
}

/** Levels that the team has left blank are passed over. */
export function trailText(trail: Mention[]): string {
  return trail
    .filter(({ text }, at) => text !== "" || at === trail.length - 1)
    .map(mentionText)
    .join(" › ");
}

/** One line on a change that is not saved, with what was typed, so that it can be copied. */
export function changeText(change: RequestedChange): string {
  switch (change.op) {
    case "set":
      return `${fieldName(change.field)}: ${valueText(change.field, change.to) || "cleared"}`;
    case "add":
      return `New ${kindNames[change.kind]}: ${wordingIn(change.node).join(" › ") || "blank"}`;
    case "remove":
      return "kind" in change ? `Delete this ${kindNames[change.kind]}` : "Delete it";
    case "move":
      return "Move it";
    case "revert":
      return "Undo an earlier change";
    default:
      return `${change.op === "link" ? "Link" : "Unlink"}: ${fieldName(change.field)}`;
  }
}

function wordingIn(node: object): string[] {
  const children = Object.values(node).flatMap((value) => (Array.isArray(value) ? value : []));
  const own = "text" in node && typeof node.text === "string" ? [node.text] : [];
  return own.concat(children.filter((child) => typeof child === "object").flatMap(wordingIn));
}
