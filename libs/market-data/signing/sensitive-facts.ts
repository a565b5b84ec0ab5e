import { type CorporateAction, describeAction } from '#facts';
import { type CalendarDate, dateOfDayNumber, dayNumberOf } from '#values';
import type { NewBatch } from '../batches.js';
import { readChanges, type Touch } from '../changes.js';
import type { BatchWriter } from '../writing/batch-sink.js';
import type { OpenBatch } from '../writing/open-batch.js';
import type { RecordWriter } from '../writing/record-writer.js';
import { describeFile } from './coming-facts.js';

/** Something in a batch that needs a second person if it bears on a live index. */
export interface SensitiveFact {
  readonly description: string;
  readonly touches: readonly Touch[];
  /** Set if it bears only on an index that has published the day: until then it is a day's price. */
  readonly isCorrection?: boolean;
}

// The same count or attribute again is no news, so that a daily file which repeats it needs nobody.
const NEW_SHARE_COUNTS = `
  SELECT DISTINCT ON (s.symbol, s.field) s.symbol, s.field, o.date, o.value
  FROM series s JOIN observations o ON o.series = s.id
  WHERE s.id = ANY($2) AND o.date >= $3 AND o.batch = $1 AND o.value IS DISTINCT FROM (
    SELECT value FROM observations WHERE series = s.id AND date <= o.date AND batch < $1
    ORDER BY date DESC, batch DESC LIMIT 1)
  ORDER BY s.symbol, s.field, o.date`;

const NEW_ATTRIBUTES = `
  SELECT DISTINCT ON (a.symbol, a.attribute) a.symbol, a.attribute, a.date, a.value
  FROM attributes a
  WHERE a.batch = $1 AND a.symbol = ANY($2) AND a.value IS DISTINCT FROM (
    SELECT CASE WHEN NOT is_withdrawn THEN value END FROM attributes
    WHERE symbol = a.symbol AND attribute = a.attribute AND date <= a.date AND batch < $1
    ORDER BY date DESC, batch DESC LIMIT 1)
  ORDER BY a.symbol, a.attribute, a.date`;

const HELD_BEFORE = `
  SELECT h.symbol, h.date, h.value FROM held_values h
  WHERE h.batch < $1 AND NOT EXISTS (SELECT FROM hold_outcomes WHERE held_id = h.id AND batch < $1)
  ORDER BY h.id`;

interface DatedValue {
  readonly symbol: string;
  readonly date: CalendarDate;
  readonly value: string;
}

/** All that a batch wrote but new prices, and the ordinary dividends that a source has fetched. */
export async function sensitiveFactsOf(
  openBatch: OpenBatch,
  writer: BatchWriter,
  newBatch: NewBatch,
): Promise<SensitiveFact[]> {
  const isRoutine = (action: CorporateAction, old: CorporateAction | undefined) =>
    newBatch.isFetched === true && action.type === 'cash-dividend' && !old;
  // A preview lists only the first facts, so the rarest come first.
  const records = [
    ...writtenBy(writer.rebalanceFiles, describeFile),
    ...writtenBy(writer.calendarDays, (day) => `calendar day ${detailsOf(day)}`),
    ...writtenBy(dividendsLast(writer.actions), describeAction, isRoutine),
    ...writtenBy(writer.instruments, (row) => `instrument ${detailsOf(row)}`),
  ];
  const { tx, batch } = openBatch;
  const { symbols } = await readChanges(tx, batch - 1, batch);
  if (newBatch.kind === 'withdrawal' || newBatch.kind === 'release') {
    if (records.length > 0) return records;
    const touches = symbols.map(({ symbol, from }): Touch => ['symbol', symbol, from]);
    return [{ description: newBatch.name, touches: [...touches, ...(await settled(openBatch))] }];
  }
  const described = new Set(records.flatMap(({ touches }) => touches.map(([, name]) => name)));
  const corrections = symbols
    .filter(({ symbol, isCorrection }) => isCorrection && !described.has(symbol))
    .map(({ symbol, from }): SensitiveFact => ({
      description: `corrected data of ${symbol}`,
      touches: [['symbol', symbol, from]],
      isCorrection: true,
    }));
  return [
    ...records,
    ...(await closesBeforeHolds(openBatch, writer)),
    ...(await referenceData(openBatch, writer)),
    ...corrections,
  ];
}

type Written<T extends object> = Pick<RecordWriter<T>, 'written' | 'table'>;

function dividendsLast({ written, table }: Written<CorporateAction>): Written<CorporateAction> {
  const rank = ({ type }: CorporateAction) => Number(type === 'cash-dividend');
  return { table, written: written.toSorted((a, b) => rank(a.record) - rank(b.record)) };
}

/** A held close is judged against the one before it, so writing that one could release it. */
async function closesBeforeHolds({ tx, batch }: OpenBatch, { observations }: BatchWriter) {
  const facts: SensitiveFact[] = [];
  for (const { symbol, date, value } of await tx.query<DatedValue>(HELD_BEFORE, [batch])) {
    const written = observations.register.find(symbol, 'close')?.written;
    if (!written || written.first >= dayNumberOf(date)) continue;
    facts.push({
      description: `a close of ${symbol} before its held close of ${value} on ${date}`,
      touches: [['symbol', symbol, date]],
    });
  }
  return facts;
}

function writtenBy<T extends object>(
  { written, table }: Written<T>,
  describe: (record: T) => string,
  isRoutine: (record: T, old: T | undefined) => boolean = () => false,
): SensitiveFact[] {
  return written
    .filter(({ record, old }) => !isRoutine(record, old))
    .map(({ record, old, isWithdrawn }) => ({
      description: `${isWithdrawn ? 'withdrawn' : old ? 'changed' : 'new'}: ${describe(record)}`,
      touches: [record, old ?? record].flatMap(table.shape.touches),
    }));
}

/** Share counts, float factors and attributes, which decide members and weights. */
async function referenceData({ tx, batch }: OpenBatch, writer: BatchWriter) {
  const facts: SensitiveFact[] = [];
  const add = (name: string, { symbol, date, value }: DatedValue) =>
    facts.push({
      description: `${name} of ${symbol}: ${value} from ${date}`,
      touches: [['symbol', symbol, date]],
    });
  const counts = writer.observations.register.all.filter(
    ({ field, written }) => (field === 'shares' || field === 'float') && !written.isEmpty,
  );
  if (counts.length > 0) {
    const first = counts.reduce((day, { written }) => Math.min(day, written.first), Infinity);
    const values = [batch, counts.map(({ id }) => id), dateOfDayNumber(first)];
    const rows = await tx.query<DatedValue & { field: string }>(NEW_SHARE_COUNTS, values);
    for (const row of rows) add(row.field, row);
  }
  if (writer.attributeSymbols.size > 0) {
    const values = [batch, [...writer.attributeSymbols]];
    const rows = await tx.query<DatedValue & { attribute: string }>(NEW_ATTRIBUTES, values);
    for (const row of rows) add(row.attribute, row);
  }
  return facts;
}

/** The held values that the batch releases or rejects. A rejection writes no fact. */
async function settled({ tx, batch }: OpenBatch): Promise<Touch[]> {
  const sql = `SELECT h.symbol, h.date FROM hold_outcomes o JOIN held_values h ON h.id = o.held_id
    WHERE o.batch = $1`;
  const rows = await tx.query<Omit<DatedValue, 'value'>>(sql, [batch]);
  return rows.map(({ symbol, date }) => ['symbol', symbol, date]);
}

function detailsOf(record: object): string {
  return Object.entries(record)
    .filter(([, value]) => value !== undefined)
    .map(([name, value], at) => (at === 0 ? String(value) : `${name} ${String(value)}`))
    .join(', ');
}
