import { zipSync } from 'fflate';
import { readFacts, sourceOf } from '#formats';
import { dateOfDayNumber } from '#values';

const LISTS = [
  'action',
  'instrument',
  'rebalanceFile',
  'tick',
  'optionQuote',
  'calendarDay',
  'ruling',
];

/** Reads text or bytes. Observations come back as `SYMBOL field date value`. */
export async function read(content, { name = 'file.csv', ...options } = {}) {
  const found = { observations: [], ...Object.fromEntries(LISTS.map((list) => [`${list}s`, []])) };
  const sink = {
    ...Object.fromEntries(LISTS.map((list) => [list, (record) => found[`${list}s`].push(record)])),
    observation: (symbol, field, day, value) =>
      found.observations.push(`${symbol} ${field} ${dateOfDayNumber(day)} ${value}`),
  };
  const summary = await readFacts(sourceOf(name, Buffer.from(content)), sink, options);
  return { ...found, summary };
}

export const observationsOf = async (content, options) =>
  (await read(content, options)).observations;

export async function refusalOf(content, options) {
  const result = await read(content, options).catch((error) => error);
  if (!(result instanceof Error)) throw new Error(`It was read: ${JSON.stringify(result)}`);
  return result;
}

const STYLES = { date: 1, percent: 2, time: 3, money: 4 };
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** An XLSX file of `{ sheet: rows }`. A cell is text, a number, `{ style: stored }` or `{ xml }`. */
export function workbook(sheets, { is1904 = false } = {}) {
  const strings = [];
  const cellXml = (cell, place) => {
    if (cell === '') return `<c r="${place}" s="0"/>`;
    if (typeof cell === 'number') return `<c r="${place}"><v>${cell.toPrecision(17)}</v></c>`;
    if (typeof cell === 'string')
      return `<c r="${place}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    const [[style, stored]] = Object.entries(cell);
    return style === 'xml' ? stored : `<c r="${place}" s="${STYLES[style]}"><v>${stored}</v></c>`;
  };
  const rowXml = (cells, at) => {
    const xml = cells.map((cell, column) =>
      cellXml(cell, String.fromCharCode(65 + column) + (at + 1)),
    );
    return `<row r="${at + 1}">${xml.join('')}</row>`;
  };
  const each = (make) => Object.keys(sheets).map(make).join('');
  const parts = Object.fromEntries(
    Object.values(sheets).map((rows, at) => [
      `xl/worksheets/sheet${at}.xml`,
      `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
    ]),
  );
  parts['xl/workbook.xml'] =
    `<workbook><workbookPr date1904="${is1904}"/><sheets>` +
    `${each((name, at) => `<sheet name="${name}" sheetId="9" r:id="r${at}"/>`)}</sheets></workbook>`;
  const links = each((_, at) => `<Relationship Id="r${at}" Target="worksheets/sheet${at}.xml"/>`);
  parts['xl/_rels/workbook.xml.rels'] = `<Relationships>${links}</Relationships>`;
  parts['xl/sharedStrings.xml'] =
    `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`;
  parts['xl/styles.xml'] =
    '<styleSheet><numFmt numFmtId="164" formatCode="[Red]0.00&quot; usd&quot;"/><cellXfs>' +
    `${[0, 14, 10, 20, 164].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;
  return zipOf(parts);
}

/** A ZIP of `{ path: text or bytes }`. */
export function zipOf(files, options = {}) {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    Uint8Array.from(Buffer.from(content)),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: '2024-01-02', ...options }));
}
