import type { Prepared } from '#calculation';
import type { Tick } from '#facts';
import { type Instant, instantAt, MINUTE_MS } from '#values';
import type { Ticks } from './ticks.js';

export interface TradeTicks {
  /** What the engine reads in place of the imported ticks. */
  readonly all: readonly Tick[];
  /** Those of them that were posted. */
  readonly posted: readonly Tick[];
}

/**
 * The ticks for an engine that trades before the close, at a TWAP. Until its period has ended there
 * has been no trade. From then on posted ticks stand in, for each symbol with none imported for it.
 */
export async function tradeTicks(
  store: Ticks,
  { definition, facts, request }: Prepared,
  now: Instant,
): Promise<TradeTicks> {
  const { engine } = definition;
  let imported: readonly Tick[] = facts.records.ticks;
  const posted: Tick[] = [];
  if (!engine.tickMarks || request.tickSymbols.length === 0) return { all: imported, posted };
  const calendar = facts.calendars.get(definition.calendar);
  for (const date of calendar.businessDays(request.intradayFrom, request.to)) {
    const marks = engine.tickMarks(calendar, date);
    const start = Math.min(...marks) - MINUTE_MS;
    const end = Math.max(...marks);
    if (now < end) {
      imported = imported.filter(({ time }) => time < start);
      break;
    }
    const symbols = request.tickSymbols
      .map((series) => facts.named(series, definition.startDate).symbolOn(date))
      .filter((symbol) => facts.ticks(symbol, start, end).length === 0);
    const midnight = instantAt(date, '00:00', calendar.timeZone);
    posted.push(...(await store.lastBefore(symbols, midnight, marks)));
  }
  return { all: [...imported, ...posted], posted };
}
