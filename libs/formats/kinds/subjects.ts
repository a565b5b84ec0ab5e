import { INDEX_PREFIX } from '#facts';
import { InputError, LimitError } from '#values';
import { isNoText } from '../cells/numbers.js';
import { asSymbol, keyOf, Refusal } from '../entry.js';
import { quoted } from '../faults.js';
import { type Column, columnOf } from '../layouts/layout.js';
import { rowsUnder } from '../layouts/refusal.js';
import { holds, isWord } from '../layouts/samples.js';
import { MAX_SYMBOLS } from '../limits.js';
import { optionName } from '../options.js';
import type { Reading } from '../reading.js';
import type { Line } from '../tables/line.js';
import type { Row } from '../tables/table.js';
import { DaySet } from './day-set.js';

/** What a row of observations is about: a symbol, or in a wide table all of them at once. */
export interface Subject {
  readonly id: number;
  readonly symbol: string;
  readonly seen: DaySet;
  repeated: DaySet | undefined;
  /** Whose row came after this one's last time. Most files list their symbols in one order. */
  next: Subject | undefined;
}

interface Identity {
  readonly at: number;
  first?: string;
}

const IDENTITY =
  /^(name|company|fund|(security|instrument|company|fund)(id|name)|identifier|isin|cusip|sedol|figi|indexid|indexname)$/;

/** `KO_dividends.csv` is about KO. */
const ACTIONS_IN_NAME =
  /(^|[-_. ]+)(dividends?|divs?|(stock[-_ ]?)?splits?|actions)$|^(dividends?|splits?|actions)[-_. ]+/i;
/** A name with one of these words says what the file is, and not whose. */
const GENERIC_NAME =
  /(?<!\p{L})(data|downloads?|prices?|quotes|hist(ory|orical)?|export|output|file|book|sheet|grid|bdh|bloomberg|yahoo|yf(inance)?)(?!\p{L})/iu;

const subjectOf = (id: number, symbol: string): Subject => ({
  id,
  symbol,
  seen: new DaySet(),
  repeated: undefined,
  next: undefined,
});

/** `data/SPY.csv.gz` is SPY, and so is a browser's second copy, `SPY (1).csv`. */
function symbolOfFile(name: string): string {
  const base = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  const stem = base.replace(/(\.(csv|tsv|tab|psv|txt|dat|xlsx?|json|jsonl|ndjson))?(\.gz)?$/i, '');
  return stem.replace(/ \(\d+\)$/, '').trim();
}

/** The symbol of a file of one series that was given none. */
function unnamedSymbolOf({ name, layout, notes }: Reading): string {
  const stem = symbolOfFile(name);
  const own = layout.kind === 'actions' ? stem.replace(ACTIONS_IN_NAME, '') : stem;
  const { security } = layout;
  if (security === undefined || security === own) return own;
  if (GENERIC_NAME.test(own) && keyOf(own) !== keyOf(security)) return security;
  notes.push(
    `the header names ${quoted(security)}, but the symbol is the file's name, ${quoted(own)}. ` +
      'For another, give SYMBOL=FILE (over REST, symbol=SYMBOL)',
  );
  return own;
}

/** Finds each row's symbol: in its column, in the options, or in the file's name. */
export class Subjects {
  private readonly bySymbol = new Map<string, Subject>();
  private readonly column: Column | undefined;
  private readonly prefix: string = '';
  /** A column that is not read, but shows whether a file with no symbols is really of one series. */
  private readonly identity: Identity | undefined;
  private previous: Subject | undefined;
  private readonly only: Subject | undefined;

  /** `block` tells apart the securities that stand side by side. */
  constructor(
    private readonly reading: Reading,
    block: number,
  ) {
    const { layout, options, name } = reading;
    if (layout.kind === 'wide-table' || layout.columns.some((column) => column.symbol)) {
      this.only = subjectOf(block, '');
      return;
    }
    this.column = columnOf(layout, 'symbol');
    if (!this.column && columnOf(layout, 'index')) {
      this.column = columnOf(layout, 'index');
      this.prefix = INDEX_PREFIX;
    }
    if (this.column) return;
    const symbol = asSymbol(options.symbol ?? unnamedSymbolOf(reading));
    if (symbol === '' || symbol instanceof Refusal) {
      throw new InputError(
        `${name} has no symbol column, and its name is no symbol. ` +
          'Give it as SYMBOL=FILE (over REST, symbol=SYMBOL).',
      );
    }
    this.only = subjectOf(0, symbol);
    reading.impliedSymbols.add(symbol);
    // A data frame's index numbers its rows, and any other names a series.
    const rows = rowsUnder(reading.table, layout.header);
    const at = layout.header.cells.findIndex(
      (header, each) =>
        IDENTITY.test(keyOf(header)) ||
        (/^index(code)?$/.test(keyOf(header)) && holds(rows, each, isWord)),
    );
    if (at >= 0) this.identity = { at };
  }

  /** Nothing, after reporting it, if the row has no usable symbol. */
  of(row: Row): Subject | undefined {
    if (!this.column)
      return this.identity && !this.isSame(row, this.identity) ? undefined : this.only;
    const text = row.cells[this.column.at] ?? '';
    const { previous } = this;
    if (previous?.next?.symbol === text && !this.prefix) return (this.previous = previous.next);
    return this.follow(this.bySymbol.get(text) ?? this.meet(text, row, this.column));
  }

  /** Nothing if the line has a new symbol, or has to be checked as a row. */
  knownIn(line: Line): Subject | undefined {
    if (!this.column) return this.identity ? undefined : this.only;
    const { at } = this.column;
    const next = this.previous?.next;
    if (next && !this.prefix && line.has(at, next.symbol)) return (this.previous = next);
    const subject = this.bySymbol.get(line.cell(at));
    return subject && this.follow(subject);
  }

  /** For a second look at a row. */
  known(row: Row): Subject | undefined {
    return this.column ? this.bySymbol.get(row.cells[this.column.at] ?? '') : this.only;
  }

  private follow(subject: Subject | undefined): Subject | undefined {
    if (this.previous) this.previous.next = subject;
    return (this.previous = subject);
  }

  private isSame(row: Row, identity: Identity): boolean {
    const text = row.cells[identity.at] ?? '';
    identity.first ||= text;
    if (text === '' || text === identity.first) return true;
    const cause = `${quoted(text)} follows ${quoted(identity.first)}. A file of several series needs a symbol column; name it with ${optionName('column', 'symbol=HEADER')}`;
    this.reading.faults.add(row.number, cause, this.reading.layout.header.cells[identity.at], text);
    return false;
  }

  private meet(text: string, row: Row, column: Column): Subject | undefined {
    const { options, name } = this.reading;
    let symbol = isNoText(text) ? new Refusal('is not a symbol') : asSymbol(this.prefix + text);
    if (options.symbol !== undefined && !this.prefix && symbol !== options.symbol) {
      symbol = new Refusal(`is not ${quoted(options.symbol)}, the symbol given for this file`);
    }
    if (symbol instanceof Refusal) {
      this.reading.refuse(row, column, symbol);
      return undefined;
    }
    if (this.bySymbol.size >= MAX_SYMBOLS) {
      throw new LimitError(`${name} is over the limit of ${MAX_SYMBOLS} symbols. Split it.`);
    }
    this.reading.symbols.add(symbol);
    // Two spellings in Unicode may be one symbol.
    const plain = symbol.slice(this.prefix.length);
    const subject = this.bySymbol.get(plain) ?? subjectOf(this.bySymbol.size, symbol);
    this.bySymbol.set(plain, subject).set(text, subject);
    return subject;
  }
}
