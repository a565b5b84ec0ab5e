import { Timetable } from '#calendars';
import type { CalendarDate } from '#values';
import { type Asset, SPONSOR_FUNDS } from './catalogue.js';
import { calendar } from './economy.js';
import { fileName, type SimulatedFile, type Span } from './files.js';
import { Random } from './random.js';

/** How much of the sponsor's model portfolio an index takes, in percent. */
export type Participation = 50 | 100 | 150 | 200;

/** The weights of each index for the first business day of each month in the span. */
export function sponsorFile(
  span: Span,
  indices: ReadonlyMap<string, Participation>,
): SimulatedFile {
  const schedule = { every: 'month', day: 'first business day', roll: 'following' } as const;
  const rows = new Timetable(calendar(), schedule).between(span.from, span.to).flatMap(({ date }) =>
    [...indices].flatMap(([index, participation]) =>
      weightsOn(date, participation)
        .filter(([, percent]) => percent > 0)
        .map(([{ symbol }, percent]) => `${index},${date},${symbol},${percent}%`),
    ),
  );
  return { name: fileName('sponsor-weights', span), header: 'index,date,symbol,weight', rows };
}

/** Whole and half percentages, which floats hold exactly, so that they sum to exactly 100. */
function weightsOn(date: CalendarDate, participation: Participation): [Asset, number][] {
  const random = new Random(`sponsor ${date}`);
  const draw = (low: number, high: number) => Math.round(random.between(low, high));
  const stocks = draw(30, 55);
  const abroad = draw(5, 20);
  const gold = draw(8, 20);
  const scale = participation === 50 ? 0.5 : 1;
  const doubledStocks = participation > 100 ? stocks * (participation / 100 - 1) : 0;
  const funds = SPONSOR_FUNDS;
  return [
    [funds.stocks, (stocks - doubledStocks) * scale],
    [funds.doubleStocks, doubledStocks],
    [funds.abroad, abroad * scale],
    [participation === 200 ? funds.doubleGold : funds.gold, gold * scale],
    [funds.bonds, (100 - stocks - abroad - gold) * scale],
    [funds.bills, 100 * (1 - scale)],
  ];
}
