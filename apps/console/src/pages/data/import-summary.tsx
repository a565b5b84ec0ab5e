import type { FileReading, ImportReport } from '../../api/client.js';
import { plural, wordsOf } from '../../format/words.js';
import { Facts } from '../../ui/index.js';
import { ChangeCounts, ChangeDetails } from './change-summary.js';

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
  const { kind, rows, encoding, separator, sheet, dateOrder, decimalMark, columns, notes } = read;
  const form = [
    encoding,
    sheet && `sheet ${sheet}`,
    separator && `separated by ${separator === '\t' ? 'tabs' : `“${separator}”`}`,
    dateOrder && `dates as ${DATE_ORDERS[dateOrder]}`,
    decimalMark && `decimal ${decimalMark === '.' ? 'point' : 'comma'}`,
  ];
  return (
    <Facts
      items={{
        'Read as': `${wordsOf(kind)}, ${plural(rows, 'row')}`,
        Form: form.filter(Boolean).join('; '),
        Columns: columns.recognised
          .map(({ header, as }) =>
            header.toLowerCase() === as.toLowerCase() ? as : `${header} as ${as}`,
          )
          .join(', '),
        Ignored: columns.ignored.join(', '),
        Notes: notes.join(' '),
      }}
    />
  );
}
