import { Injectable } from '@nestjs/common';
import { Levels } from '#calculation';
import { toCsv } from '#formats';
import { type Index, isBackTested } from '#indices';
import { Database } from '#platform';
import { type CalendarDate, DAY_MS, dayNumberOf } from '#values';
import { refuseBackwards, type Span } from './spans.js';

export const HISTORY_FORMATS = ['csv', 'xlsx'] as const;
export type HistoryFormat = (typeof HISTORY_FORMATS)[number];

const COLUMNS = ['date', 'index', 'level', 'version', 'backTested'] as const;
const COLUMN_WIDTHS = [12, 20, 22, 9, 12];
/** A spreadsheet keeps no more of a number. */
const SPREADSHEET_DIGITS = 15;

type Row = Readonly<{
  date: CalendarDate;
  index: string;
  level: string;
  version: number;
  backTested: boolean;
}>;

/** An index's levels as a file for people, with the back-tested days marked. */
@Injectable()
export class HistoryFiles {
  constructor(
    private readonly database: Database,
    private readonly levels: Levels,
  ) {}

  /** Each day's latest version in [`from`, `to`], oldest first. */
  async of(index: Index, format: HistoryFormat, { from, to }: Span): Promise<Buffer> {
    refuseBackwards({ from, to });
    const levels = await this.levels.between(this.database, index, { from, to });
    const rows = levels.map(({ date, level, version }) => ({
      date,
      index: index.id,
      level,
      version,
      backTested: isBackTested(index, date),
    }));
    return format === 'csv' ? Buffer.from(toCsv(COLUMNS, rows)) : workbookOf(rows);
  }
}

async function workbookOf(rows: readonly Row[]): Promise<Buffer> {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const header = COLUMNS.map((value) => ({ value, fontWeight: 'bold' as const }));
  const cells = rows.map(({ date, index, level, version, backTested }) => [
    { value: new Date(dayNumberOf(date) * DAY_MS), type: Date, format: 'yyyy-mm-dd' },
    index,
    levelCellOf(level),
    version,
    backTested,
  ]);
  const columns = COLUMN_WIDTHS.map((width) => ({ width }));
  return writeExcelFile([header, ...cells], {
    sheet: 'Levels',
    columns,
    stickyRowsCount: 1,
  }).toBuffer();
}

/** A level with more digits than a spreadsheet keeps is written as text, so that none is changed. */
function levelCellOf(level: string) {
  const significant = level.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  if (significant.length > SPREADSHEET_DIGITS) return level;
  return { value: Number(level), format: level.replace(/^-?\d+/, '0').replace(/\d/g, '0') };
}
