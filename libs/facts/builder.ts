import { compareText, entryOf, InputError, parseDecimal } from '#values';
import { parseRatio, remedyForTwo } from './actions.js';
import { Facts } from './facts.js';
import {
  RECORD_NAMES,
  type RecordKind,
  recordLists,
  RecordSink,
  type RecordTypes,
} from './kinds.js';
import { type PriceCurrency, rowsForCurrencies } from './price-currencies.js';
import {
  type Field,
  type InstrumentRecord,
  type RebalanceFile,
  withMembersInOrder,
} from './records.js';
import { SeriesMap } from './series-map.js';
import { Series } from './series.js';

/** One of two versions of a fact, and the file that gave it. */
type Version = readonly [text: string, source: string | undefined];

/** Collects records in any order. A repeated fact is harmless; a contradicted one is refused. */
export class FactsBuilder extends RecordSink {
  private readonly observations = new Map<string, Map<Field, Series>>();
  private readonly records = new Map<RecordKind, Map<string, object>>();
  private readonly priceCurrencies: PriceCurrency[] = [];
  private source: string | undefined;
  /** The series that this source has added to, so that each notes it once and not for every value. */
  private touched = this.untouched();
  private readonly seriesSources = new Map<Series, { start: number; source: string }[]>();
  private readonly recordSources = new Map<string, string>();

  /** With `replace`, a later record takes the place of the one it contradicts. */
  constructor(private readonly onConflict: 'refuse' | 'replace' = 'refuse') {
    super();
  }

  /** Names the file that the next records come from, for the message of a contradiction. */
  readFrom(source: string): void {
    this.source = source;
    this.touched = this.untouched();
  }

  observation(symbol: string, field: Field, dayNumber: number, value: string): void {
    this.touched.get(symbol, field).append(dayNumber, value);
  }

  /** Rows for one instrument may come from several files, each with some of the details. */
  override instrument(row: InstrumentRecord): void {
    const rows = this.recordsOf('instrument');
    const name = RECORD_NAMES.instrument(row);
    const known = rows.get(name);
    rows.set(name, { ...row, ...known });
    super.instrument({ ...known, ...row });
  }

  priceCurrency(stated: PriceCurrency): void {
    this.priceCurrencies.push(stated);
  }

  override rebalanceFile(file: RebalanceFile): void {
    super.rebalanceFile(withMembersInOrder(file));
  }

  /** It may be called again after more records. Earlier facts share its series, so drop them. */
  build(): Facts {
    // Sorting replaces a series, and a later value must not go into the one that it replaced.
    this.touched = this.untouched();
    for (const [symbol, fields] of this.observations) {
      for (const [field, series] of fields) {
        const version = (at: number): Version => [
          series.textAt(at),
          this.seriesSources.get(series)?.findLast(({ start }) => start <= at)?.source,
        ];
        const inOrder = series.inOrder((first, second) => {
          const what = `the ${field} of ${symbol} on ${series.dateAt(first)}`;
          this.contradicted(what, [version(first), version(second)]);
        });
        fields.set(field, inOrder);
      }
    }
    const lists = recordLists((kind) => [...this.recordsOf(kind).values()]);
    const instruments = new Map(this.recordsOf('instrument'));
    for (const row of rowsForCurrencies(this.priceCurrencies, lists.instruments, lists.actions)) {
      const name = RECORD_NAMES.instrument(row);
      instruments.set(name, { ...instruments.get(name), ...row });
    }
    return new Facts({
      observations: this.observations,
      ...lists,
      instruments: [...instruments.values()],
    });
  }

  private recordsOf<Kind extends RecordKind>(kind: Kind): Map<string, RecordTypes[Kind]> {
    return entryOf(this.records, kind, () => new Map()) as Map<string, RecordTypes[Kind]>;
  }

  private untouched(): SeriesMap<Series> {
    return new SeriesMap((symbol, field) => this.touch(symbol, field));
  }

  private touch(symbol: string, field: Field): Series {
    const fields = entryOf(this.observations, symbol, () => new Map<Field, Series>());
    const series = entryOf(fields, field, () => new Series());
    const { source } = this;
    if (source)
      entryOf(this.seriesSources, series, () => []).push({ start: series.length, source });
    return series;
  }

  protected add<Kind extends RecordKind>(kind: Kind, record: RecordTypes[Kind]): void {
    const records = this.recordsOf(kind);
    const key = RECORD_NAMES[kind](record);
    const known = records.get(key);
    if (known && canonical(known, byValue) !== canonical(record, byValue)) {
      const earlier = this.recordSources.get(key);
      const remedy = 'exDate' in record ? remedyForTwo(record.type) : undefined;
      const versions: Version[] = [
        [canonical(known), earlier],
        [canonical(record), this.source],
      ];
      this.contradicted(key, versions, remedy);
    }
    records.set(key, record);
    if (this.source) this.recordSources.set(key, this.source);
  }

  private contradicted(what: string, versions: readonly Version[], remedy = 'Remove one'): void {
    if (this.onConflict === 'replace') return;
    const both = versions.map(([text, source]) => `as ${text}${source ? ` in ${source}` : ''}`);
    throw new InputError(`${what} is given twice, ${both.join(' and ')}. ${remedy}.`);
  }
}

const NUMBER_KEYS = ['amount', 'ask', 'bid', 'maxMove', 'price', 'strike', 'weight'];

/** Two files may spell one number differently: 0.50 and 0.5, or 3:2 and 1.5. */
function byValue(key: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const ratio = key === 'ratio' && parseRatio(value);
  if (ratio) return ratio.received.div(ratio.held).toFixed();
  return NUMBER_KEYS.includes(key) ? (parseDecimal(value)?.toFixed() ?? value) : value;
}

function canonical(record: object, replacer?: typeof byValue): string {
  const entries = Object.entries(record).sort(([a], [b]) => compareText(a, b));
  return JSON.stringify(Object.fromEntries(entries), replacer);
}
