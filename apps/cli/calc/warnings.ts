import type { CalculatedDay } from '#engines';
import { checkPrices, type Facts, indexIdOf, type Instrument, isSecurity } from '#facts';
import { type CalendarDate, dateOf, earlierOf, entryOf, plural } from '#values';
import type { Terminal } from '../terminal.js';

const BEFORE_ALL_DATA = dateOf(1000, 1, 1);

/** The instruments that a row types as securities, also those that have given up their symbol. */
export function knownSecurities(facts: Facts): Instrument[] {
  const described = facts.records.instruments.map(({ symbol, from }) =>
    facts.named(symbol, from ?? BEFORE_ALL_DATA),
  );
  return [...new Set(described)].filter(({ details }) => isSecurity(details));
}

interface Carried {
  readonly first: CalendarDate;
  last: CalendarDate;
  days: number;
}

/** Gathers what the calculated days noticed. */
export class RunWarnings {
  /** From which day an index uses each instrument as a price. */
  private readonly priced = new Map<Instrument, CalendarDate>();
  private readonly carried = new Map<string, Map<Instrument, Carried>>();

  constructor(
    private readonly facts: Facts,
    private readonly log: Terminal,
  ) {}

  add(index: string, { date, journal }: CalculatedDay): void {
    for (const warning of journal.warnings) this.log.warn(index, `${index} on ${date}: ${warning}`);
    for (const instrument of journal.priced) this.notePriced(instrument, date);
    for (const { members } of journal.rebalanceFiles) {
      for (const { symbol } of members) this.notePriced(this.facts.instrument(symbol, date), date);
    }
    for (const instrument of journal.withoutHolidays(journal.carried)) {
      const ofIndex = entryOf(this.carried, index, () => new Map<Instrument, Carried>());
      const carried = entryOf(ofIndex, instrument, () => ({ first: date, last: date, days: 0 }));
      carried.last = date;
      carried.days++;
    }
  }

  /** Also worth calling after a failure, which a doubtful price may explain. */
  summarise(to: CalendarDate | undefined): void {
    for (const [index, ofIndex] of this.carried) {
      for (const [instrument, { first, last, days }] of ofIndex) {
        const when = days === 1 ? first : `${plural(days, 'day')} from ${first} to ${last}`;
        this.log.warn(
          'carried prices',
          `${index}: the last price of ${instrument.symbolOn(last)} was carried on ${when}`,
        );
      }
    }
    for (const instrument of new Set([...this.priced.keys(), ...knownSecurities(this.facts)])) {
      if (indexIdOf(instrument.symbolOn(BEFORE_ALL_DATA))) continue;
      const from = isSecurity(instrument.details) ? undefined : this.priced.get(instrument);
      for (const { message } of checkPrices(instrument, { from, to }))
        this.log.warn('prices', message);
    }
  }

  private notePriced(instrument: Instrument, date: CalendarDate): void {
    this.priced.set(instrument, earlierOf(this.priced.get(instrument) ?? date, date));
  }
}
