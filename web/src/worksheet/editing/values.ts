/** Reads what is typed or pasted into a cell as the value of its field, and writes it back as text. */
import { offScale, rankNamed, ratingText } from "../../rating/scales";
import type { Scheme } from "../../risk/scheme";
import { type Column, nameOf, type Option, RATE_UNITS, type RateUnit } from "../model/column";

/** With a problem and no value, nothing can be stored. A bad rating is stored as it was written. */
export interface Reading {
  value?: unknown;
  problem?: string;
}

export function read(column: Column, typed: string, scheme: Scheme): Reading {
  if (typed.trim() === "") return { value: null };
  const text = typed.normalize("NFKC").trim();
  switch (column.type) {
    case "rating":
      return rating(column, typed.trim(), scheme);
    case "choice":
      return choice(column, column.options, text);
    case "tags":
      return tags(column, column.options, text);
    case "date":
      return date(text);
    case "share":
      return share(column, text);
    case "hours":
      return readAmount(nameOf(column), text.replace(/\s*(h|hrs?|hours?)$/i, ""), 0, "a number of hours");
    case "rate":
      return rate(column, column.unit, text);
    default:
      return { value: typed.trim() };
  }
}

export function textFor(column: Column, value: unknown, scheme: Scheme): string {
  if (value === null) return "";
  switch (column.type) {
    case "rating":
      return ratingText(scheme[column.factor], value);
    case "choice":
    case "tags":
      return [value]
        .flat()
        .map((each) => column.options.find((option) => option.value === each)?.label ?? String(each))
        .join(", ");
    case "rate":
      return numberText(shifted(String(value), -RATE_UNITS[column.unit].exponent));
    default:
      return String(value);
  }
}

export function numberText(value: number): string {
  return value !== 0 && value < 1e-4 ? value.toExponential() : String(value);
}

function rating(column: Column & { type: "rating" }, text: string, scheme: Scheme): Reading {
  const scale = scheme[column.factor];
  if (!scale) return { value: text };
  const rank = rankNamed(scale, text.replace(/^(\d+)[.,]0+$/, "$1"));
  if (rank) return { value: rank.rank };
  const value = /^\d{1,6}$/.test(text) && !text.startsWith("0") ? Number(text) : text;
  return { value, problem: offScale(column.factor, scale, text) };
}

/** A label in full, or the start of just one. */
function choice(column: Column, options: readonly Option[], text: string): Reading {
  const start = text.toLowerCase();
  const starting = options.filter(({ label }) => label.toLowerCase().startsWith(start));
  const option =
    options.find(({ label, value }) => label.toLowerCase() === start || String(value) === start) ??
    (starting.length === 1 ? starting[0] : undefined);
  if (option) return { value: option.value === false ? null : option.value };
  const labels = options.map(({ label }) => label).join(", ");
  return { problem: `${nameOf(column)}: "${text}" is not one of ${labels}.` };
}

function tags(column: Column, options: readonly Option[], text: string): Reading {
  const readings = text
    .split(/[,;\n]/)
    .filter((each) => each.trim() !== "")
    .map((each) => choice(column, options, each.trim()));
  const values = [...new Set(readings.map(({ value }) => value))];
  return readings.find(({ problem }) => problem) ?? { value: values.length > 0 ? values : null };
}

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

function date(text: string): Reading {
  const problem = `"${text}" is not a date; write it as 2027-03-31 or 31 Mar 2027.`;
  const parts = text.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
  const named = parts.findIndex((part) => part.length > 2 && MONTHS.some((month) => month.startsWith(part)));
  const [a = "", b = "", c = ""] = parts;
  if (parts.length !== 3) return { problem };
  let ymd = [c, b, a];
  if (a.length === 4 && named !== 0) ymd = [a, b, c];
  else if (named === 0 || Number(b) > 12) ymd = [c, a, b];
  else if (named < 0 && !text.includes(".") && Number(a) <= 12 && Number(a) !== Number(b)) {
    return { problem: `"${text}" could be either of two days; write it as 2027-03-31 or 31 Mar 2027.` };
  }
  const [year = "", month = "", day = ""] = ymd;
  const monthNumber = named < 0 ? month : String(MONTHS.findIndex((each) => each.startsWith(month)) + 1);
  const iso = `${year}-${monthNumber.padStart(2, "0")}-${day.padStart(2, "0")}`;
  const real = /^\d{4}-\d\d-\d\d$/.test(iso) && new Date(iso).toJSON()?.startsWith(iso);
  return real ? { value: iso } : { problem };
}

function share(column: Column, text: string): Reading {
  const percent = text.endsWith("%");
  const reading = readAmount(
    nameOf(column),
    text.replace(/\s*%$/, ""),
    percent ? -2 : 0,
    "a number from 0 to 1",
  );
  return typeof reading.value === "number" && reading.value > 1
    ? { problem: `${nameOf(column)} is "${text}"; it must be from 0 to 1, or a percentage such as 30%.` }
    : reading;
}

const UNIT_WORDS: [RegExp, RateUnit][] = [
  [/\s*fits?$/i, "fit"],
  [/\s*(fpmh|(\/|per)\s*(million|10\^?6|1e6|m)\s*(h|hrs?|hours?))$/i, "per-million-hours"],
  [/\s*(\/|per)\s*(h|hr|hour)$/i, "per-hour"],
];

/** A unit that is typed with the number wins over the column's. Rates are stored per million hours. */
function rate(column: Column, columnUnit: RateUnit, text: string): Reading {
  const [words, unit] = UNIT_WORDS.find(([each]) => each.test(text)) ?? [/$/, columnUnit];
  const expected = "a rate such as 7.2, 3e-6/h or 120 FIT";
  return readAmount(nameOf(column), text.replace(words, ""), RATE_UNITS[unit].exponent, expected);
}

export function readAmount(name: string, typed: string, exponent = 0, expected = "a number"): Reading {
  const text = typed.trim();
  const subject = `${name} is "${text}"`;
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    return { problem: `${subject}, which could be thousands or a decimal; write it without the comma.` };
  }
  const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text);
  const plain = grouped ? text.replaceAll(",", "") : text.replace(",", ".");
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? shifted(plain, exponent) : Number.NaN;
  if (!Number.isFinite(value)) return { problem: `${subject}; it must be ${expected}.` };
  return value < 0 ? { problem: `${subject}; it cannot be negative.` } : { value };
}

/** Moves the decimal point, so that 7.2e-6 an hour is 7.2 and not 7.199999. */
function shifted(number: string, places: number): number {
  const [digits, exponent = "0"] = number.toLowerCase().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}
