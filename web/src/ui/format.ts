const whole = new Intl.NumberFormat("en");
const figures = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
// Made on first use, since the first of its kind delays a page's start.
let day: Intl.DateTimeFormat | undefined;
let moment: Intl.DateTimeFormat | undefined;

export function count(value: number): string {
  return whole.format(value);
}

/** "1 risk", "1,200 risks". */
export function counted(value: number, one: string, many = `${one}s`): string {
  return `${count(value)} ${value === 1 ? one : many}`;
}

/** To four significant figures. A missing value is a dash, never 0. */
export function figure(value: number | null | undefined): string {
  if (value === null || value === undefined) {
    return "–";
  }
  return value !== 0 && (value < 1e-4 || value >= 1e9) ? value.toExponential(2) : figures.format(value);
}

export function percent(share: number): string {
  return share > 0 && share < 0.005 ? "<1%" : `${Math.round(share * 100)}%`;
}

/** A date such as 2027-03-31, with the month in letters so that no reader swaps it with the day. */
export function dayText(date: string): string {
  day ??= new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });
  const parsed = new Date(`${date}T00:00:00Z`);
  return Number.isNaN(parsed.getTime()) ? date : day.format(parsed);
}

/** An instant, in the reader's own time zone. */
export function momentText(instant: string): string {
  moment ??= new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
  return moment.format(new Date(instant));
}

/** The reader's own date, as 2027-03-31. */
export function today(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}
