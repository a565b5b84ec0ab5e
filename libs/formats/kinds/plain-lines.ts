import type { FactSink, Field } from '#facts';
import { isIsoShaped } from '../cells/dates.js';
import { plainNumber } from '../cells/numbers.js';
import type { Reading } from '../reading.js';
import type { Line, LineReader } from '../tables/line.js';
import type { RowWarnings } from './row-warnings.js';
import type { Block, Slot } from './slots.js';
import type { Subjects } from './subjects.js';

const ISO_DATE_LENGTH = 'YYYY-MM-DD'.length;

type PlainSlot = Slot & { readonly field: Field };

/** Whether a column's cells are observations as they stand. */
export function isPlain(slot: Slot): slot is PlainSlot {
  const { field, column } = slot;
  return field !== 'dividend' && field !== 'split' && !column.conversion && !column.isPercent;
}

/**
 * Reads the lines of which there is nothing to say: an ISO date that is new for a known symbol, and
 * plain numbers. A long history has millions. It leaves every other line to be read as a row, so it
 * never reports anything, and a file reads the same with it as without.
 */
export class PlainLines implements LineReader {
  readonly width: number;
  private readonly values: (string | undefined)[];
  private date = '';
  private day: number | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly block: Block & { readonly slots: readonly PlainSlot[] },
    private readonly subjects: Subjects,
    private readonly warnings: RowWarnings | undefined,
    private readonly sink: FactSink,
  ) {
    this.width = reading.body.width;
    this.values = block.slots.map(() => undefined);
  }

  read(line: Line): boolean {
    const day = this.dayOf(line);
    if (day === undefined || !this.readValues(line)) return false;
    const subject = this.subjects.knownIn(line);
    if (!subject || this.warnings?.doubts(line) || !subject.seen.add(day)) return false;
    this.reading.body.count(1);
    let at = 0;
    for (const { symbol = subject.symbol, field } of this.block.slots) {
      const value = this.values[at++];
      if (value !== undefined) this.sink.observation(symbol, field, day, value);
    }
    return true;
  }

  private dayOf(line: Line): number | undefined {
    const { at } = this.block.date;
    if (line.has(at, this.date)) return this.day;
    this.date = line.cell(at);
    const isIso = this.date.length === ISO_DATE_LENGTH && isIsoShaped(this.date);
    const day = isIso ? this.reading.cells.day(this.date) : undefined;
    return (this.day = typeof day === 'number' ? day : undefined);
  }

  private readValues(line: Line): boolean {
    let at = 0;
    for (const { column, faultOf } of this.block.slots) {
      const text = line.cell(column.at);
      const value = plainNumber(text);
      if (value === undefined ? text !== '' : faultOf?.(value)) return false;
      this.values[at++] = value;
    }
    return true;
  }
}
