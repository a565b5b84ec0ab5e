import { Title } from '@mantine/core';
import type { FileReading, ImportReport } from '../../api/client.js';
import { plural, wordsOf } from '../../format/words.js';
import { DataTable, Facts, Figure, Notice, Stats, Warnings } from '../../ui/index.js';
import { ImpactTable } from './impact.js';

const DATE_ORDERS = { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' };

/** How a file was read and what it changes, whether it has been stored or only tried. */
export function ImportSummary({ report }: { report: ImportReport }) {
  const { added, unchanged, corrected, withdrawn, held, corrections, impact } = report;
  return (
    <>
      <Stats
        items={{
          New: <Figure value={added} />,
          Unchanged: <Figure value={unchanged} />,
          Corrected: <Figure value={corrected} />,
          Withdrawn: withdrawn > 0 && <Figure value={withdrawn} />,
          Held: <Figure value={held} />,
        }}
      />
      <Reading read={report.read} />
      {held > 0 && (
        <Notice tone="warning">No index uses a held value until an operator releases it.</Notice>
      )}
      <Warnings warnings={report.warnings} />
      {corrections.length > 0 && (
        <div>
          <Title order={3}>Corrections</Title>
          <DataTable
            label="Corrections"
            rows={corrections}
            pageSize={10}
            empty="None."
            columns={[
              { title: 'Fact', cell: ({ fact }) => fact },
              { title: 'Old', end: true, cell: ({ old }) => old ?? '–' },
              { title: 'New', end: true, cell: (each) => each.new ?? 'withdrawn' },
            ]}
          />
        </div>
      )}
      {impact.length > 0 && (
        <div>
          <Title order={3}>Effect on published levels</Title>
          <ImpactTable impact={impact} />
        </div>
      )}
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
          .map(({ header, as }) => (header === as ? as : `${header} as ${as}`))
          .join(', '),
        Ignored: columns.ignored.join(', '),
        Notes: notes.join(' '),
      }}
    />
  );
}
