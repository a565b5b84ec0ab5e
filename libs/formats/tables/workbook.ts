import { InputError, LimitError } from '#values';
import { Zip } from '../bytes/zip.js';
import { excerpt, quoted } from '../faults.js';
import { MAX_SHEETS, MAX_UNPACKED_BYTES, MAX_WORKBOOK_TEXT_BYTES } from '../limits.js';
import { type Book, numberStyleOf, SheetParser } from './sheet.js';
import type { Row, Table } from './table.js';
import { attribute, type Tag, tagsOf } from './xml.js';

type Visit = (path: string, visit: (tag: Tag) => void) => Promise<void>;

/** The visible sheets of an XLSX workbook, or the one that is named. */
export async function workbookTables(
  name: string,
  bytes: Buffer,
  wanted: string | undefined,
  headRows: number,
): Promise<Table[]> {
  const zip = new Zip(name, bytes);
  if (!zip.has('xl/workbook.xml')) {
    throw new InputError(
      `${name} is an archive but no XLSX workbook. Unpack it, or save it as XLSX.`,
    );
  }
  const visit: Visit = async (path, each) => {
    if (!zip.has(path)) return;
    for await (const tags of tagsOf(name, zip.open(path, MAX_WORKBOOK_TEXT_BYTES)))
      tags.forEach(each);
  };
  const { sheets, is1904 } = await sheetsOf(visit);
  if (sheets.length > MAX_SHEETS) throw new LimitError(`${name} has over ${MAX_SHEETS} sheets`);
  const chosen = sheets.filter(({ sheet, isHidden }) =>
    wanted === undefined ? !isHidden : sheet.toLowerCase() === wanted.toLowerCase(),
  );
  if (chosen.length === 0) {
    const names = sheets.map(({ sheet }) => excerpt(sheet)).join(', ');
    throw new InputError(`${name} has no sheet ${quoted(wanted ?? '')}; its sheets are ${names}`);
  }
  const book = { is1904, strings: await stringsOf(visit), styles: await stylesOf(visit) };
  const tables: Table[] = [];
  for (const { sheet, path } of chosen) {
    const rows = async function* () {
      const parser = new SheetParser(name, book);
      for await (const tags of tagsOf(name, zip.open(path, MAX_UNPACKED_BYTES)))
        yield parser.push(tags);
    };
    const head: Row[] = [];
    for await (const batch of rows()) if (head.push(...batch) >= headRows) break;
    tables.push({ format: 'xlsx', sheet, head: head.slice(0, headRows), rows });
  }
  return tables;
}

async function sheetsOf(visit: Visit) {
  const paths = new Map<string | undefined, string>();
  await visit('xl/_rels/workbook.xml.rels', (tag) => {
    const target = attribute(tag, 'Target');
    if (target)
      paths.set(attribute(tag, 'Id'), target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  });
  const found = {
    sheets: [] as { sheet: string; path: string; isHidden: boolean }[],
    is1904: false,
  };
  await visit('xl/workbook.xml', (tag) => {
    if (tag.name === 'workbookPr')
      found.is1904 ||= /^(1|true)$/.test(attribute(tag, 'date1904') ?? '');
    if (tag.name !== 'sheet') return;
    found.sheets.push({
      sheet: attribute(tag, 'name') ?? '',
      path: paths.get(attribute(tag, 'id')) ?? '',
      isHidden: (attribute(tag, 'state') ?? 'visible') !== 'visible',
    });
  });
  return found;
}

async function stringsOf(visit: Visit): Promise<string[]> {
  const strings: string[] = [];
  let isPhonetic = false;
  await visit('xl/sharedStrings.xml', ({ name, text }) => {
    if (name === 'si') strings.push('');
    else if (name === 'rPh' || name === '/rPh') isPhonetic = name === 'rPh';
    else if (name === 't' && !isPhonetic) strings.push((strings.pop() ?? '') + text);
  });
  return strings;
}

async function stylesOf(visit: Visit): Promise<Book['styles']> {
  const codes = new Map<number, string | undefined>();
  const styles: Book['styles'][number][] = [];
  let isInCellStyles = false;
  await visit('xl/styles.xml', (tag) => {
    const id = Number(attribute(tag, 'numFmtId'));
    if (tag.name === 'numFmt') codes.set(id, attribute(tag, 'formatCode'));
    else if (tag.name.endsWith('cellXfs')) isInCellStyles = tag.name === 'cellXfs';
    else if (tag.name === 'xf' && isInCellStyles) styles.push(numberStyleOf(id, codes.get(id)));
  });
  return styles;
}
