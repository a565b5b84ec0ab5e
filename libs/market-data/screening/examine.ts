import { checkPrices, type Facts, Instrument, type PriceFinding, Series } from '#facts';
import { type CalendarDate, compareText, dayNumberOf } from '#values';

export interface Close {
  readonly symbol: string;
  readonly date: CalendarDate;
  readonly value: string;
}

/**
 * Checks closes that are not stored, oldest first. Each is compared with the last sound close before
 * it, so that a good price after a bad one passes and a second bad one does not.
 */
export function examine<T extends Close>(
  facts: Facts,
  closes: readonly T[],
): { close: T; finding: PriceFinding | undefined }[] {
  const lastSound = new Map<Instrument, Dated>();
  return closes
    .toSorted((a, b) => compareText(a.date, b.date))
    .map((close) => {
      const instrument = facts.instrument(close.symbol, close.date);
      const stored = closeBefore(instrument, close.date);
      const sound = lastSound.get(instrument);
      const previous = sound && sound.date >= (stored?.date ?? sound.date) ? sound : stored;
      const finding = checkAfter(instrument, previous, close);
      if (!finding) lastSound.set(instrument, close);
      return { close, finding };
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

type Dated = Omit<Close, 'symbol'>;

function closeBefore(instrument: Instrument, date: CalendarDate): Dated | undefined {
  const closes = instrument.series('close');
  const at = closes.positionOn(dayNumberOf(date) - 1);
  return at < 0 ? undefined : { date: closes.dateAt(at), value: closes.textAt(at) };
}

function checkAfter(instrument: Instrument, previous: Dated | undefined, close: Close) {
  const pair = new Series();
  for (const { date, value } of previous ? [previous, close] : [close]) {
    pair.append(dayNumberOf(date), value);
  }
  const trial = new Instrument(
    { symbol: close.symbol, from: undefined, until: undefined },
    () => pair,
  );
  trial.details = instrument.details;
  trial.actions.push(...instrument.actions);
  return checkPrices(trial, { from: close.date })[0];
}
