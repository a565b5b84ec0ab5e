import type { FileReading, ImportReport } from '../../api/client.js';
import { capitalised, plural, wordsOf } from '../../format/words.js';
import { DataTable, Facts, Figure } from '../../ui/index.js';
import { ChangeCounts, ChangeDetails } from './change-summary.js';

const MAX_LISTED_SYMBOLS = 100;
const DATE_ORDERS = { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' };

/** How a file was read and what it changes, whether it has been stored or only tried. */
export function ImportSummary({ report }: { report: ImportReport }) {
  return (
    <>
      <ChangeCounts change={report} />
      <Reading read={report.read} />
      <ChangeDetails change={report} />
    </>
  );
}

function Reading({ read }: { read: FileReading }) {
  const { kind, rows, encoding, separator, sheet, dateOrder, decimalMark, columns, files } = read;
  const form = [
    encoding,
    sheet && `sheet ${sheet}`,
    separator && `separated by ${separator === '\t' ? 'tabs' : `“${separator}”`}`,
    dateOrder && `dates as ${DATE_ORDERS[dateOrder]}`,
    decimalMark && `decimal ${decimalMark === '.' ? 'point' : 'comma'}`,
  ];
  const what = files ? `A ZIP of ${plural(files.length, 'file')}` : wordsOf(kind);
  return (
    <>
      <Facts
        items={{
          'Read as': `${what}, ${plural(rows, 'row')}`,
          Form: form.filter(Boolean).join('; '),
          Columns: !files && fieldsOf(read),
          Symbols: symbolsOf(read),
          Ignored: columns.ignored.join(', '),
          Notes: notesOf(read),
        }}
      />
      {files && (
        <DataTable
          label="Files in the ZIP"
          rows={files}
          pageSize={20}
          empty="None."
          columns={[
            { title: 'File', cell: ({ name }) => name },
            { title: 'Kind', cell: (file) => wordsOf(file.kind) },
            { title: 'Rows', end: true, cell: (file) => <Figure value={file.rows} /> },
            { title: 'Columns', words: true, cell: fieldsOf },
            { title: 'Symbols', cell: symbolsOf },
            { title: 'Ignored', cell: (file) => file.columns.ignored.join(', ') },
            { title: 'Notes', words: true, cell: notesOf },
          ]}
        />
      )}
    </>
  );
}

/** A wide table's columns are listed as symbols, unless the symbol is not the header. */
function fieldsOf({ columns, symbols = [] }: FileReading): string {
  const listed = new Set(symbols);
  return columns.recognised
    .filter(({ header, as }) => header !== as || !listed.has(as))
    .map(({ header, as }) =>
      header.toLowerCase() === as.toLowerCase() ? as : `${header} as ${as}`,
    )
    .join(', ');
}

function symbolsOf({ symbols = [] }: FileReading): string {
  const rest = symbols.length - MAX_LISTED_SYMBOLS;
  return symbols.slice(0, MAX_LISTED_SYMBOLS).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

const notesOf = ({ notes }: FileReading) => notes.map((note) => `${capitalised(note)}.`).join(' ');
