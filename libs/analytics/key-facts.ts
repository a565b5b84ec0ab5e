import { calendarTitleOf, frequencyOf } from '#calendars';
import { type Definition, descriptionOf, parametersOn } from '#engines';
import { addDays, type CalendarDate } from '#values';
import { formatDay, formatFigure } from './figures.js';

export interface KeyFact {
  readonly label: string;
  readonly text: string;
}

/** Where an index stands in its life. */
export interface Life {
  /** The day whose rules are described. */
  readonly date: CalendarDate;
  readonly backTestedThrough: CalendarDate | null;
  readonly finalDay: CalendarDate | null;
}

const CURRENCIES = new Intl.DisplayNames('en', { type: 'currency' });

/** What a client asks first about an index, in plain words. They name no other index and no input. */
export function keyFactsOf(definition: Definition, life: Life): KeyFact[] {
  const { engine, currency, base, startDate, tickers } = definition;
  const { backTestedThrough, finalDay } = life;
  const parameters = parametersOn(definition, life.date);
  const schedule = engine.rebalancing?.(parameters).schedule;
  const facts: Record<string, string | null | undefined> = {
    ...descriptionOf(engine, parameters),
    Rebalancing: schedule && frequencyOf(schedule),
    Currency: currencyTitleOf(currency),
    'Calculation days': calendarTitleOf(definition.calendar),
    Base: `${formatFigure(base.value.toFixed(), base.value.decimalPlaces())} on ${formatDay(base.date)}`,
    'History from': startDate === base.date ? undefined : formatDay(startDate),
    'Back-tested before':
      backTestedThrough && backTestedThrough >= startDate
        ? formatDay(addDays(backTestedThrough, 1))
        : undefined,
    'Final day': finalDay && formatDay(finalDay),
    [tickers.length > 1 ? 'Tickers' : 'Ticker']: tickers.join(', '),
  };
  return Object.entries(facts).flatMap(([label, text]) => (text ? [{ label, text }] : []));
}

function currencyTitleOf(code: string): string {
  const name = CURRENCIES.of(code);
  return name && name !== code ? `${name} (${code})` : code;
}
