import { posix } from 'node:path';
import { InputError, LimitError } from '#values';
import type { Zip } from '../bytes/zip.js';
import { excerpt, quoted } from '../faults.js';
import { MAX_SHEETS, MAX_UNPACKED_BYTES } from '../limits.js';
import { type Relationship, relationshipsOf, streamPart, visitPart } from './parts.js';
import { type Book, numberStyleOf, RichText, SheetParser } from './sheet.js';
import type { Row, Table } from './table.js';
import { type Attributes, localName } from './xml.js';

interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

const isTrue = (value: string | undefined) => value === '1' || value === 'true';

/** The visible sheets of the XLSX workbook whose main part is at `path`, or the one that is named. */
export async function workbookTables(
  zip: Zip,
  path: string,
  wanted: string | undefined,
  headRows: number,
): Promise<Table[]> {
  const links = await relationshipsOf(zip, path);
  const { sheets, is1904, isUncalculated } = await contentsOf(zip, path, links);
  const chosen = sheets.filter(({ name, isHidden }) =>
    wanted === undefined ? !isHidden : name.toLowerCase() === wanted.toLowerCase(),
  );
  if (chosen.length === 0) {
    const names = sheets.map(({ name }) => excerpt(name)).join(', ');
    const missing = wanted === undefined ? 'visible sheet' : `sheet ${quoted(wanted)}`;
    throw new InputError(`${zip.name} has no ${missing}; its sheets are ${names}`);
  }
  const pathOf = (type: string) =>
    links.find((link) => link.type === type)?.path ??
    posix.join(posix.dirname(path), `${type}.xml`);
  const strings = await stringsOf(zip, pathOf('sharedStrings'));
  const book = { is1904, isUncalculated, strings, styles: await stylesOf(zip, pathOf('styles')) };
  const tables: Table[] = [];
  for (const sheet of chosen) {
    const rows = () => rowsOf(zip, sheet, book);
    const head: Row[] = [];
    for await (const batch of rows()) if (head.push(...batch) >= headRows) break;
    const otherSheets = sheets.filter((other) => other !== sheet).map(({ name }) => name);
    tables.push({
      format: 'xlsx',
      sheet: sheet.name,
      otherSheets,
      head: head.slice(0, headRows),
      rows,
    });
  }
  return tables;
}

async function* rowsOf(zip: Zip, sheet: Sheet, book: Book): AsyncGenerator<Row[]> {
  const parser = new SheetParser(zip.name, book);
  const chunks = streamPart(zip, sheet.path, MAX_UNPACKED_BYTES, parser);
  try {
    while (!(await chunks.next()).done) yield parser.takeRows();
  } finally {
    await chunks.return(undefined);
  }
}

async function contentsOf(zip: Zip, path: string, links: readonly Relationship[]) {
  const contents = { sheets: [] as Sheet[], is1904: false, isUncalculated: false };
  await visitPart(zip, path, {
    open(name, attributes) {
      if (name === 'workbookPr') contents.is1904 ||= isTrue(attributes.date1904);
      if (name === 'calcPr') contents.isUncalculated = isTrue(attributes.fullCalcOnLoad);
      if (name === 'sheet' && contents.sheets.push(sheetOf(attributes, links)) > MAX_SHEETS) {
        throw new LimitError(`${zip.name} has over ${MAX_SHEETS} sheets`);
      }
    },
  });
  if (contents.sheets.length > 0) return contents;
  throw new InputError(`${zip.name} is an Office document with no sheets. Save it as CSV or XLSX.`);
}

function sheetOf(attributes: Attributes, links: readonly Relationship[]): Sheet {
  const { name = '', state = 'visible' } = attributes;
  const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];
  const path = links.find((link) => link.id === id)?.path ?? `the sheet ${name}`;
  return { name, path, isHidden: state !== 'visible' };
}

async function stringsOf(zip: Zip, path: string): Promise<string[]> {
  const strings: string[] = [];
  const text = new RichText(zip.name);
  await visitPart(zip, path, {
    open: (name) => text.open(name),
    close(name, content) {
      if (name === 'si') strings.push(text.take());
      else text.close(name, content);
    },
  });
  return strings;
}

async function stylesOf(zip: Zip, path: string): Promise<Book['styles']> {
  const codes = new Map<number, string | undefined>();
  const styles: Book['styles'][number][] = [];
  let isInCellStyles = false;
  await visitPart(zip, path, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (name === 'numFmt') codes.set(id, formatCode);
      else if (name === 'cellXfs') isInCellStyles = true;
      else if (name === 'xf' && isInCellStyles) styles.push(numberStyleOf(id, codes.get(id)));
    },
    close(name) {
      if (name === 'cellXfs') isInCellStyles = false;
    },
  });
  return styles;
}
