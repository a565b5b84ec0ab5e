import {
  checkPrices,
  childCloseIn,
  type CorporateAction,
  type Facts,
  indexIdOf,
  type Instrument,
  isSecurity,
  repeatedDividend,
  type SeriesKind,
  takenSymbol,
} from '#facts';
import { type CalendarDate, dateOf, earlierOf, entryOf, plural } from '#values';
import { describeIgnoredDividends } from '../day/ignored-dividends.js';
import type { Definition } from '../definition/definition.js';
import type { CalculatedDay } from '../fold.js';
import { interestRatesOf } from './interest-rates.js';
import { describeLevelMove, exceeds } from './level-move.js';
import { describePostponements, Postponements } from './postponements.js';

const BEFORE_ALL_DATA = dateOf(1000, 1, 1);

/** The instruments that a row types as securities, also those that have given up their symbol. */
export function knownSecurities(facts: Facts): Instrument[] {
  const described = facts.records.instruments.map(({ symbol, from }) =>
    facts.named(symbol, from ?? BEFORE_ALL_DATA),
  );
  return [...new Set(described)].filter(({ details }) => isSecurity(details));
}

interface Use {
  readonly kind: SeriesKind;
  readonly from: CalendarDate;
}

interface CarriedDays {
  readonly first: CalendarDate;
  last: CalendarDate;
  count: number;
}

/** What a live index would wait or be held for. `calc` and back-tests go on, and warn of it. */
export class RunChecks {
  private readonly uses = new Map<Instrument, Use>();
  private readonly carried = new Map<string, Map<Instrument, CarriedDays>>();
  private readonly postponements = new Map<string, Postponements>();
  private readonly ignoredDividends = new Map<string, Map<string, CorporateAction[]>>();
  private readonly lastLevels = new Map<string, string>();

  constructor(private readonly facts: Facts) {}

  /** Takes an index's days in order, and returns the warnings about each. */
  add(definition: Definition, day: CalculatedDay): string[] {
    const { id, publication } = definition;
    const previousLevel = this.lastLevels.get(id);
    this.lastLevels.set(id, day.level);
    if (previousLevel === undefined) this.noteInterestRates(definition, day.date);
    this.noteUses(day);
    this.noteCarried(id, day);
    entryOf(this.postponements, id, () => new Postponements()).add(day);
    const warnings = this.withoutDividends(id, day);
    const move = { previousLevel: previousLevel ?? day.level, level: day.level };
    if (!exceeds(move, publication.maxMove)) return warnings;
    return [...warnings, describeLevelMove(move, publication.maxMove)];
  }

  /** For each index, one sentence on its postponed rebalances and one for each series' dividends. */
  *summaries(): Generator<{ index: string; message: string }, void> {
    for (const [index, postponements] of this.postponements) {
      const postponed = postponements.list();
      if (postponed.length > 0) yield { index, message: describePostponements(postponed) };
    }
    for (const [index, bySeries] of this.ignoredDividends) {
      for (const [series, dividends] of bySeries) {
        yield { index, message: describeIgnoredDividends(series, dividends) };
      }
    }
  }

  /** For each index, the series whose last value stood in for a missing one. */
  *carriedValues(): Generator<{ index: string; kind: SeriesKind; message: string }, void> {
    for (const [index, ofIndex] of this.carried) {
      for (const [instrument, { first, last, count }] of ofIndex) {
        const kind = this.uses.get(instrument)?.kind ?? 'price';
        const what = `the last ${kind.replace('-', ' ')} of ${instrument.symbolOn(last)}`;
        const when = count === 1 ? first : `${plural(count, 'day')} from ${first} to ${last}`;
        yield { index, kind, message: `${what} was carried on ${when}` };
      }
    }
  }

  /** The doubtful closes of all securities, and of other series since an index began to use them. */
  *doubtfulCloses(to: CalendarDate | undefined): Generator<string, void> {
    const childClose = childCloseIn(this.facts);
    for (const instrument of this.checked()) {
      const use = this.uses.get(instrument);
      const from = isSecurity(instrument.details) ? undefined : use?.from;
      const options = { from, to, kind: use?.kind, childClose, facts: this.facts };
      const findings = checkPrices(instrument, options);
      for (const { message } of findings) yield message;
    }
  }

  /** The doubtful corporate actions of the same instruments. */
  doubtfulActions(to: CalendarDate | undefined): Set<string> {
    const actions = this.checked().flatMap((instrument) => {
      const from = this.uses.get(instrument)?.from ?? BEFORE_ALL_DATA;
      return instrument.actions.filter(({ exDate }) => exDate > from && exDate <= (to ?? exDate));
    });
    const doubts = actions.flatMap((action) => [
      repeatedDividend(this.facts, action),
      takenSymbol(this.facts, action),
    ]);
    return new Set(doubts.filter((doubt) => doubt !== undefined));
  }

  private checked(): Instrument[] {
    const all = new Set([...this.uses.keys(), ...knownSecurities(this.facts)]);
    return [...all].filter((each) => !indexIdOf(each.symbolOn(BEFORE_ALL_DATA)));
  }

  /** A fund pays every month, which would bury the other warnings, so those go into `summaries`. */
  private withoutDividends(index: string, { journal }: CalculatedDay): string[] {
    let { warnings } = journal;
    for (const [series, dividends] of journal.ignoredDividends) {
      const bySeries = entryOf(
        this.ignoredDividends,
        index,
        () => new Map<string, CorporateAction[]>(),
      );
      entryOf(bySeries, series, () => []).push(...dividends);
      warnings = warnings.filter((each) => each !== describeIgnoredDividends(series, dividends));
    }
    return warnings;
  }

  private noteInterestRates(definition: Definition, date: CalendarDate): void {
    for (const series of interestRatesOf(definition)) {
      this.noteUse(this.facts.named(series, definition.startDate), 'interest-rate', date);
    }
  }

  private noteUses({ date, journal }: CalculatedDay): void {
    for (const instrument of journal.priced) this.noteUse(instrument, 'price', date);
    for (const pair of journal.exchangeRates) this.noteUse(pair, 'exchange-rate', date);
    for (const { members } of journal.rebalanceFiles) {
      for (const { symbol } of members) {
        this.noteUse(this.facts.instrument(symbol, date), 'price', date);
      }
    }
  }

  /** A series that is read both as a price and as a rate is checked as a rate. */
  private noteUse(instrument: Instrument, kind: SeriesKind, date: CalendarDate): void {
    const known = this.uses.get(instrument);
    this.uses.set(instrument, {
      kind: kind === 'price' ? (known?.kind ?? kind) : kind,
      from: earlierOf(known?.from ?? date, date),
    });
  }

  private noteCarried(index: string, { date, journal }: CalculatedDay): void {
    const carried = new Set([...journal.carried, ...journal.carriedRates]);
    for (const instrument of journal.withoutHolidays(carried)) {
      const ofIndex = entryOf(this.carried, index, () => new Map<Instrument, CarriedDays>());
      const days = entryOf(ofIndex, instrument, () => ({ first: date, last: date, count: 0 }));
      days.last = date;
      days.count++;
    }
  }
}
