import type { Band } from "../risk/scheme";

/** Bands are edited highest first, and each ends just under the one above, so that no gap can open. */
export function highestFirst(bands: Band[]): Band[] {
  return bands.toSorted((a, b) => b.from - a.from);
}

export function withStart(bands: Band[], index: number, from: number): Band[] {
  return bands.map((band, at) => {
    if (at === index) {
      return { ...band, from };
    }
    return at === index + 1 ? { ...band, to: from - 1 } : band;
  });
}

/** Halves a band. Both halves keep its verdict. */
export function split(bands: Band[], index: number): Band[] {
  return bands.flatMap((band, at) => {
    const middle = Math.ceil((band.from + band.to) / 2);
    return at === index
      ? [
          { ...band, from: middle },
          { ...band, name: `lower ${band.name}`, to: middle - 1 },
        ]
      : [band];
  });
}

/** The band above takes over a removed band's numbers; the highest band's go to the one below. */
export function without(bands: Band[], index: number): Band[] {
  const gone = bands[index];
  const heir = index === 0 ? 1 : index - 1;
  return bands
    .map((band, at) =>
      gone && at === heir
        ? { ...band, from: Math.min(band.from, gone.from), to: Math.max(band.to, gone.to) }
        : band,
    )
    .filter((_, at) => at !== index);
}
