import {
  checkPrices,
  childCloseIn,
  type Facts,
  Instrument,
  maxMoveOf,
  type PriceCheckOptions,
  type PriceFinding,
  Series,
  type SeriesKind,
} from '#facts';
import { type CalendarDate, compareText, dayNumberOf } from '#values';

export interface Close {
  readonly symbol: string;
  readonly date: CalendarDate;
  readonly value: string;
}

/** What the checks need to know of a batch. */
export interface CheckContext {
  kindOf(symbol: string): SeriesKind;
  /** The limits under which the symbol's open holds were made. Null stands for the default. */
  heldUnder(symbol: string): (string | null)[];
  /** A close that the batch gives, and that is not stored yet. */
  unstored: (symbol: string, date: CalendarDate) => string | undefined;
}

export interface Examined<T> {
  readonly close: T;
  readonly finding: PriceFinding | undefined;
  /** The limit that it was checked against. */
  readonly maxMove: string;
}

/**
 * Checks closes that are not stored, oldest first. Each is compared with the last sound close before
 * it, so that a good price after a bad one passes and a second bad one does not. While a symbol has
 * an open hold its limit cannot widen, or that would release the value with no one's word for it.
 */
export function examine<T extends Close>(
  facts: Facts,
  closes: readonly T[],
  context: CheckContext,
): Examined<T>[] {
  const childClose = childCloseIn(facts, context.unstored);
  const lastSound = new Map<Instrument, Dated>();
  return closes
    .toSorted((a, b) => compareText(a.date, b.date))
    .map((close) => {
      const instrument = facts.instrument(close.symbol, close.date);
      const stored = closeBefore(instrument, close.date);
      const sound = lastSound.get(instrument);
      const previous = sound && sound.date >= (stored?.date ?? sound.date) ? sound : stored;
      const kind = context.kindOf(close.symbol);
      const maxMove = context
        .heldUnder(close.symbol)
        .map((limit) => limit ?? maxMoveOf({}, kind))
        .reduce(narrowerOf, maxMoveOf(instrument.details, kind));
      const options = { kind, maxMove, childClose, facts };
      const finding = checkAfter(instrument, previous, close, options);
      if (!finding) lastSound.set(instrument, close);
      return { close, finding, maxMove };
    });
}

/** The first stored close on or after a day, under the symbol that the instrument has then. */
export function closeFrom(instrument: Instrument, from: CalendarDate): Close | undefined {
  const closes = instrument.series('close');
  const at = closes.positionOn(dayNumberOf(from) - 1) + 1;
  if (at >= closes.length) return undefined;
  const date = closes.dateAt(at);
  return { symbol: instrument.symbolOn(date), date, value: closes.textAt(at) };
}

const narrowerOf = (a: string, b: string) => (Number(b) < Number(a) ? b : a);

type Dated = Omit<Close, 'symbol'>;

function closeBefore(instrument: Instrument, date: CalendarDate): Dated | undefined {
  const closes = instrument.series('close');
  const at = closes.positionOn(dayNumberOf(date) - 1);
  return at < 0 ? undefined : { date: closes.dateAt(at), value: closes.textAt(at) };
}

function checkAfter(
  instrument: Instrument,
  previous: Dated | undefined,
  close: Close,
  { maxMove, ...options }: PriceCheckOptions & { maxMove: string },
) {
  const pair = new Series();
  for (const { date, value } of previous ? [previous, close] : [close]) {
    pair.append(dayNumberOf(date), value);
  }
  const trial = new Instrument(
    { symbol: close.symbol, from: undefined, until: undefined },
    () => pair,
  );
  trial.details = { ...instrument.details, maxMove };
  trial.actions.push(...instrument.actions);
  return checkPrices(trial, { ...options, from: close.date })[0];
}
