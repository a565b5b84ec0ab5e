import { Calendars } from '#calendars';
import { fold, parseDefinition } from '#engines';
import { type Facts, FactsBuilder } from '#facts';
import { Random } from '#simulation';
import { dayNumberOf, required, toDate } from '#values';
import { type Result, under } from './support/result.js';

const CANDIDATES = 5000;
const SECTORS = 11;
const REVIEW_DAY = toDate('2024-02-01');

function simulatedMarket(): Facts {
  const random = new Random('selection');
  const calendar = new Calendars().get('XNYS');
  const from = calendar.shift(REVIEW_DAY, -252);
  const days = calendar.businessDays(from, REVIEW_DAY).map(dayNumberOf);
  const builder = new FactsBuilder();
  for (let stock = 0; stock < CANDIDATES; stock++) {
    const symbol = `S${stock}`;
    const risk = 0.02 + 0.04 * random.uniform();
    let price = 50 + 100 * random.uniform();
    for (const day of days) {
      price *= 1 + risk * (random.uniform() - 0.5);
      builder.observation(symbol, 'close', day, price.toFixed(2));
      builder.observation(symbol, 'volume', day, (1e5 + 1e6 * random.uniform()).toFixed(0));
    }
    builder.instrument({ symbol, type: 'common' });
    builder.observation(symbol, 'shares', dayNumberOf(from), (1e11 / (stock + 1)).toFixed(0));
    builder.attribute({ date: from, symbol, attribute: 'sector', value: `G${stock % SECTORS}` });
  }
  return builder.build();
}

function definitionBy(rankBy: string) {
  return {
    id: 'TOP',
    name: 'Simulated top 500',
    engine: 'divisor',
    base: { date: REVIEW_DAY, value: 100 },
    parameters: {
      universe: {
        types: ['common'],
        where: { sector: { not: ['G10'] } },
        selection: { rankBy, count: 500 },
      },
      weighting: {
        scheme: 'market-cap',
        cap: '10%',
        largeCap: { above: '5%', total: '40%' },
        groupCap: { by: 'sector', cap: '15%' },
      },
    },
  };
}

/** Times a review with its selection list as a live day makes it: with every read recorded. */
export function run(): Result[] {
  const facts = simulatedMarket();
  return ['floatMarketCap', 'tradedValue', 'volatility'].map((rankBy) => {
    const definition = parseDefinition(definitionBy(rankBy), facts.calendars);
    const started = performance.now();
    const [day] = fold(definition, facts, { to: REVIEW_DAY, trace: true });
    const { candidates } = required(day?.selection(), 'a selection list');
    const work = `A review that takes 500 of ${candidates.length} by ${rankBy}, under all three caps`;
    return under(work, (performance.now() - started) / 1000, 5, 's');
  });
}
