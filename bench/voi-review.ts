import { Calendars } from '#calendars';
import { fold, parseDefinition } from '#engines';
import { type Facts, FactsBuilder } from '#facts';
import { Random } from '#simulation';
import { addMonths, dayNumberOf, required, toDate } from '#values';
import { type Result, under } from './support/result.js';

const SCREENED = 2000;
const OPTIMISED = 600;
const SECTORS = 11;
const REVIEW_DAY = toDate('2024-02-01');

const DEFINITION = {
  id: 'VOI',
  name: 'Simulated income index',
  engine: 'divisor',
  base: { date: REVIEW_DAY, value: 100 },
  parameters: {
    universe: {
      types: ['common'],
      minMarketCap: 2_000_000_000,
      minTradedValue: 200_000,
      minDividendYears: 5,
      minYield: '3%',
    },
    // Above what the best ratio yields, so that both of the optimiser's problems are solved.
    weighting: { scheme: 'yield-variance', yieldGoal: '7.5%', floor: '0.1%' },
  },
};

/** Stocks that move with a market and a sector. All but `OPTIMISED` fail just the yield screen. */
function simulatedMarket(): Facts {
  const random = new Random('review');
  const uniform = () => random.uniform();
  const move = (size: number) => size * (uniform() - 0.5);
  const calendar = new Calendars().get('XNYS');
  const days = calendar.businessDays(calendar.shift(REVIEW_DAY, -252), REVIEW_DAY).map((date) => ({
    dayNumber: dayNumberOf(date),
    market: move(0.02),
    sectors: Array.from({ length: SECTORS }, () => move(0.015)),
  }));
  const builder = new FactsBuilder();
  for (let stock = 0; stock < SCREENED; stock++) {
    const symbol = `S${stock}`;
    const beta = 0.3 + uniform();
    const risk = 0.02 + 0.04 * uniform();
    let price = 50 + 100 * uniform();
    for (const { dayNumber, market, sectors } of days) {
      price *= 1 + beta * market + (sectors[stock % SECTORS] ?? 0) + move(risk);
      builder.observation(symbol, 'close', dayNumber, price.toFixed(2));
      builder.observation(symbol, 'volume', dayNumber, (1e5 + 1e6 * uniform()).toFixed(0));
    }
    builder.instrument({ symbol, type: 'common' });
    builder.observation(symbol, 'shares', dayNumberOf(REVIEW_DAY), '500000000');
    const yearly = stock < OPTIMISED ? 0.035 + 0.045 * uniform() : 0.01;
    const amount = ((price * yearly) / 4).toFixed(4);
    for (let quarter = 0; quarter < 20; quarter++) {
      const exDate = addMonths(REVIEW_DAY, -1 - 3 * quarter);
      builder.action({ symbol, exDate, type: 'cash-dividend', amount });
    }
  }
  return builder.build();
}

interface ReviewTerms {
  readonly candidates: readonly unknown[];
  readonly eligible: number;
}

/** Times one review as a live day makes it: with every read recorded, and its report written. */
export function run(): Result[] {
  const facts = simulatedMarket();
  const definition = parseDefinition(DEFINITION, facts.calendars);
  const started = performance.now();
  const [day] = fold(definition, facts, { to: REVIEW_DAY, trace: true });
  const review = required(day, 'the review day').report().terms.review as unknown as ReviewTerms;
  const work = `A VOI review, ${review.candidates.length} screened and ${review.eligible} optimised`;
  return [under(work, (performance.now() - started) / 1000, 30, 's')];
}
