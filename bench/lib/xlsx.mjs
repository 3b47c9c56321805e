// Writes the benchmark's worksheet as Excel would: shared strings, styles, and RPN as a formula.
import { writeFileSync } from "node:fs";
import { deflateRawSync, gzipSync } from "node:zlib";
import { HEADINGS, riskRows } from "./worksheet.mjs";

const OPENXML = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${OPENXML}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${OPENXML}/officeDocument/2006/relationships`;
const RPN = HEADINGS.indexOf("RPN");
const PARTS = { worksheet: "worksheets/sheet1.xml", sharedStrings: "sharedStrings.xml", styles: "styles.xml" };

export function writeXlsx(file, risks) {
  const strings = new Map();
  const rows = [HEADINGS, ...riskRows(risks)].map((values, index) => rowXml(values, index + 1, strings));
  const texts = [...strings.keys()].map((text) => `<si><t>${text}</t></si>`);
  const style = '<xf numFmtId="0" fontId="0" applyAlignment="1"><alignment vertical="top"/></xf>';
  const parts = {
    "[Content_Types].xml": contentTypes(),
    "_rels/.rels": relationships({ officeDocument: "xl/workbook.xml" }),
    "xl/_rels/workbook.xml.rels": relationships(PARTS),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets><sheet name="DFMEA" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
    "xl/styles.xml": `<styleSheet ${MAIN}><fonts><font/></fonts><cellXfs><xf/>${style}</cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst ${MAIN}>${texts.join("")}</sst>`,
    "xl/worksheets/sheet1.xml": `<worksheet ${MAIN}><sheetData>${rows.join("")}</sheetData></worksheet>`,
  };
  writeFileSync(file, zip(parts));
}

function rowXml(values, row, strings) {
  const cells = values.map((value, column) => {
    const start = `<c r="${String.fromCharCode(65 + column)}${row}" s="1"`;
    if (value === "") return `${start}/>`;
    if (typeof value === "number") {
      return `${start}>${column === RPN ? `<f>E${row}*G${row}*J${row}</f>` : ""}<v>${value}</v></c>`;
    }
    if (!strings.has(value)) strings.set(value, strings.size);
    return `${start} t="s"><v>${strings.get(value)}</v></c>`;
  });
  return `<row r="${row}" spans="1:${values.length}">${cells.join("")}</row>`;
}

function relationships(targets) {
  const links = Object.entries(targets).map(
    ([kind, target]) => `<Relationship Id="${kind}" Type="${RELATIONSHIPS}/${kind}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OPENXML}/package/2006/relationships">${links.join("")}</Relationships>`;
}

function contentTypes() {
  const overrides = Object.entries({ "sheet.main": "workbook.xml", ...PARTS }).map(
    ([kind, part]) =>
      `<Override PartName="/xl/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const links = '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
  return `<Types xmlns="${OPENXML}/package/2006/content-types">${links}${overrides.join("")}</Types>`;
}

function zip(parts) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [path, xml] of Object.entries(parts)) {
    const name = Buffer.from(path);
    const content = Buffer.from(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`);
    const packed = deflateRawSync(content);
    const checksum = gzipSync(content, { level: 0 }).subarray(-8, -4); // early Node 20 has no crc32
    const header = Buffer.concat([
      shorts(20, 0, 8, 0, 33), checksum, longs(packed.length, content.length), shorts(name.length, 0),
    ]);
    const entry = Buffer.concat([longs(0x04034b50), header, name, packed]);
    entries.push(entry);
    directory.push(Buffer.concat([longs(0x02014b50), shorts(20), header, shorts(0, 0, 0), longs(0, offset), name]));
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const end = [longs(0x06054b50), shorts(0, 0, entries.length, entries.length), longs(listing.length, offset), shorts(0)];
  return Buffer.concat([...entries, listing, ...end]);
}

const shorts = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);
