import { InputError, LimitError } from '#values';
import { refuseUnreadableFormat } from '../bytes/signatures.js';
import { TextReader } from '../bytes/text.js';
import { collected, contentOf, headOf, limited } from '../bytes/unpack.js';
import { isZip, Zip } from '../bytes/zip.js';
import { NotATableError } from '../faults.js';
import { MAX_JSON_BYTES, MAX_ROW_LENGTH, MAX_TITLE_ROWS, MAX_WORKBOOK_BYTES } from '../limits.js';
import type { ReadOptions } from '../options.js';
import type { Source } from '../source.js';
import { DelimitedParser } from './delimited.js';
import { jsonTable } from './json.js';
import { workbookPathOf } from './parts.js';
import type { Table } from './table.js';
import { workbookTables } from './workbook.js';

const SEPARATORS = [',', ';', '\t', '|'];
/** The titles, the header and a row after it. */
const HEAD_ROWS = MAX_TITLE_ROWS + 2;

/** The tables that a file might be, where an archive of files will not do. */
export async function tablesOf(source: Source, options: ReadOptions): Promise<Table[]> {
  const opened = await openFile(source, options);
  if (opened instanceof Zip) throw new InputError(`${source.name} is a ZIP archive. Unpack it.`);
  return opened;
}

/** The tables that a file might be, or the archive that it is. Its content decides, never its name. */
export async function openFile(source: Source, options: ReadOptions): Promise<Table[] | Zip> {
  const { name } = source;
  const whole = (max: number, what: string) => limited(contentOf(source), max, `${name}, ${what},`);
  const head = await headOf(contentOf(source));
  if (isZip(head)) {
    const bytes = await collected(whole(MAX_WORKBOOK_BYTES, 'a workbook or ZIP'));
    const zip = await Zip.open(name, bytes);
    const path = await workbookPathOf(zip);
    return path === undefined ? zip : workbookTables(zip, path, options.sheet, HEAD_ROWS);
  }
  refuseUnreadableFormat(name, head);
  const text = await textHeadOf(source, options);
  if (text.trim() === '') throw new NotATableError(`${name} is empty`);
  if (/^\s*(\[\s*[[{\]]|\{\s*["}])/.test(text)) {
    const reader = new TextReader(name, options.encoding);
    return [jsonTable(name, await reader.readAll(whole(MAX_JSON_BYTES, 'as JSON')), HEAD_ROWS)];
  }
  if (/^\s*<(!doctype|html|\?xml|table)/i.test(text)) {
    throw new InputError(`${name} is a web page or XML, not a table. Save it as CSV or XLSX.`);
  }
  const declared = /^"?sep=([^\n"])/i.exec(text)?.[1];
  const present = SEPARATORS.filter((separator) => text.includes(separator));
  const separators = declared ? [declared] : present.length > 0 ? present : [',', ' '];
  return separators.map((separator) => delimitedTable(source, options, separator, text));
}

async function textHeadOf(source: Source, options: ReadOptions): Promise<string> {
  let text = '';
  for await (const more of new TextReader(source.name, options.encoding).read(contentOf(source))) {
    text += more;
    if (text.length > MAX_ROW_LENGTH || text.split(/\n+/, HEAD_ROWS + 1).length > HEAD_ROWS) break;
  }
  if (text.length > MAX_ROW_LENGTH && !text.includes('\n') && !/^\s*[[{]/.test(text)) {
    throw new LimitError(`${source.name}, row 1 is over the limit of ${MAX_ROW_LENGTH} characters`);
  }
  return text;
}

function delimitedTable(
  source: Source,
  options: ReadOptions,
  separator: string,
  headText: string,
): Table {
  let encoding = 'utf-8';
  return {
    format: 'text',
    separator,
    head: new DelimitedParser(source.name, separator).push(`${headText}\n`, HEAD_ROWS),
    encoding: () => encoding,
    async *rows(lineReader = () => undefined) {
      const reader = new TextReader(source.name, options.encoding);
      const parser = new DelimitedParser(source.name, separator);
      for await (const text of reader.read(contentOf(source))) {
        yield* parser.offer(text, lineReader);
      }
      encoding = reader.encoding ?? encoding;
      yield parser.end();
    },
  };
}
