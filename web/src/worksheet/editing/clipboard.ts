/** Blocks of cells as spreadsheets put them on the clipboard: tabs, line ends and quotes. */

const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

/** A cell that a spreadsheet would run gets a leading apostrophe, which `readBlock` takes off. */
export function writeBlock(rows: readonly (readonly string[])[]): string {
  return rows.map((row) => row.map(writeCell).join("\t")).join("\r\n");
}

function writeCell(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function readBlock(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, "\n");
  const rows: string[][] = [];
  let row: string[] = [];
  for (let at = 0; at <= text.length; ) {
    const [cell, end] = quotedCell(text, at) ?? bareCell(text, at);
    row.push(cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell);
    at = end + 1;
    if (text[end] !== "\t") {
      rows.push(row);
      row = [];
      if (at === text.length) break;
    }
  }
  return rows;
}

/** Excel leaves `"Dry" run` unquoted, so a quote opens a cell only if another one closes it. */
function quotedCell(text: string, start: number): [string, number] | undefined {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0 || !endsCell(text[close + 1])) return undefined;
  return [text.slice(start + 1, close).replaceAll('""', '"'), close + 1];
}

function bareCell(text: string, start: number): [string, number] {
  let end = start;
  while (!endsCell(text[end])) end++;
  return [text.slice(start, end), end];
}

function endsCell(character: string | undefined): boolean {
  return character === undefined || character === "\t" || character === "\n";
}
