import { factsNeeded, indexContextOf, parseDefinition } from '#engines';
import { calculate, factsOf } from '../../support/engines.js';
import { definition, flat, newYork, rebalanceDates, termsOn } from './support.js';

const FRIDAY = '2024-03-01';
const NEXT_FRIDAY = '2024-03-08';

function run(from, to, { without = {}, ...records } = {}) {
  const closes = { FUT: flat(from, to, 100), VOL: flat(from, to, 15) };
  for (const [symbol, dates] of Object.entries(without)) {
    for (const date of dates) delete closes[symbol][date];
  }
  return calculate(definition(from), factsOf({ closes, ...records }), to);
}

describe('the day of a rebalance', () => {
  test('is the Thursday before a Friday holiday', () => {
    const dates = rebalanceDates(run('2024-03-22', '2024-04-05'));
    expect(dates).toEqual(['2024-03-22', '2024-03-28', '2024-04-05']);
  });

  test('is the Monday after an unscheduled closure', () => {
    const dates = rebalanceDates(run('2004-06-04', '2004-06-18'));
    expect(dates).toEqual(['2004-06-04', '2004-06-14', '2004-06-18']);
  });

  test('is where the committee has moved it', () => {
    const rulings = [
      { type: 'moved-rebalance', index: 'DV', date: NEXT_FRIDAY, toDate: '2024-03-07' },
    ];
    expect(rebalanceDates(run(FRIDAY, '2024-03-11', { rulings }))).toEqual([FRIDAY, '2024-03-07']);
  });
});

describe('postponement', () => {
  test('waits for the first day that has both inputs, and says what each day lacks', () => {
    const days = run(FRIDAY, '2024-03-15', {
      without: { VOL: [NEXT_FRIDAY, '2024-03-11'] },
    });
    expect(rebalanceDates(days)).toEqual([FRIDAY, '2024-03-12', '2024-03-15']);
    const [friday, monday, tuesday] = days.slice(5).map(({ journal }) => journal);
    expect(friday.warnings).toEqual([
      'the rebalance scheduled for 2024-03-08 is postponed: it lacks the implied volatility of VOL for 2024-03-08',
    ]);
    expect(friday.gaps()).toMatchObject([{ kind: 'value', symbol: 'VOL', date: NEXT_FRIDAY }]);
    expect(monday.gaps()).toMatchObject([{ symbol: 'VOL', field: 'close', date: '2024-03-11' }]);
    expect([tuesday.gaps(), tuesday.warnings]).toEqual([[], []]);
    expect(termsOn(days, '2024-03-12').rebalance).toMatchObject({
      scheduled: NEXT_FRIDAY,
      closedWeek: { days: 11 },
    });
  });

  test('is not caused by a missing close, which is carried', () => {
    const FUT = { [FRIDAY]: 100, '2024-03-07': 110, '2024-03-11': 121 };
    const facts = factsOf({ closes: { FUT, VOL: { [FRIDAY]: 15, [NEXT_FRIDAY]: 10 } } });
    const days = calculate(definition(FRIDAY), facts, '2024-03-11');
    expect(rebalanceDates(days)).toEqual([FRIDAY, NEXT_FRIDAY]);
    expect(days.at(-1).level).toBe('1560.0000'); // 1000 × (1 + 2 × 10%) × (1 + 3 × 10%)
  });

  test('for a whole week makes one rebalance of two', () => {
    const VOL = Object.keys(flat(NEXT_FRIDAY, '2024-03-14'));
    const days = run(FRIDAY, '2024-03-19', { without: { VOL } });
    expect(rebalanceDates(days)).toEqual([FRIDAY, '2024-03-15']);
    expect(termsOn(days, '2024-03-15').rebalance.scheduled).toBe('2024-03-15');
  });

  test('by a market disruption leaves a live index nothing to wait for', () => {
    const rulings = [{ type: 'market-disruption', index: 'DV', date: NEXT_FRIDAY }];
    const days = run(FRIDAY, '2024-03-12', { rulings, without: { VOL: [NEXT_FRIDAY] } });
    expect(rebalanceDates(days)).toEqual([FRIDAY, '2024-03-11']);
    expect(days[5].journal.gaps()).toEqual([]);
    expect(termsOn(days, NEXT_FRIDAY).postponed.reason).toBe('a market disruption is on record');
  });

  test('is not open to the first day', () => {
    expect(() => run(FRIDAY, FRIDAY, { without: { VOL: [FRIDAY] } })).toThrow(
      'DV on 2024-03-01: the first day must be able to rebalance, but it lacks the implied volatility of VOL',
    );
    const rulings = [{ type: 'market-disruption', index: 'DV', date: FRIDAY }];
    expect(() => run(FRIDAY, FRIDAY, { rulings })).toThrow(/first day.*market disruption/);
  });
});

describe('the TWAP', () => {
  function twapOf(date, prices, { fields = {}, earlier = [] } = {}) {
    const ticks = Object.entries(prices).map(([time, price]) => {
      return { symbol: 'FUT', time: newYork(date, time), price: String(price) };
    });
    const closes = { FUT: { [date]: 100 }, VOL: { [date]: 15 } };
    const facts = factsOf({ closes, fields, ticks: [...earlier, ...ticks] });
    const days = calculate(definition(date, { rebalancePrice: 'twap' }), facts, date);
    return termsOn(days, date).rebalance.price;
  }

  test('is the mean of the last tick strictly before each of ten marks', () => {
    const prices = { '09:45': 100, '15:23:00': 90, '15:26:10': 80, '15:26:59': 110, '15:30:00': 1 };
    const { value, minutes } = twapOf(FRIDAY, prices);
    // 15:21 to 15:23 see 100, 15:24 to 15:26 see 90, 15:27 to 15:30 see 110.
    expect(value).toBe('101'); // (3 × 100 + 3 × 90 + 4 × 110) / 10
    expect(minutes[3]).toEqual({
      mark: '15:24',
      tickTime: '2024-03-01T20:23:00.000Z',
      price: '90',
    });
  });

  test('is taken three hours sooner on an early close', () => {
    expect(twapOf('2024-11-29', { '12:20:00': 99, '12:29:30': 109, '15:25': 1 }).value).toBe('100');
  });

  test('is the twap value if there is one', () => {
    const fields = { twap: { FUT: { [FRIDAY]: 98 } } };
    expect(twapOf(FRIDAY, { '15:20': 99 }, { fields })).toEqual({ value: '98', source: 'twap' });
  });

  test('is missing with no tick inside the window', () => {
    expect(() => twapOf(FRIDAY, { '15:19:59': 100, '15:30:00': 100 })).toThrow(
      'the TWAP of FUT for 2024-03-01 (no twap value, and no tick from 15:20 to 15:30 New York time)',
    );
  });

  test("does not reach back to yesterday's ticks", () => {
    const earlier = [{ symbol: 'FUT', time: newYork('2024-02-29', '23:59'), price: '100' }];
    expect(() => twapOf(FRIDAY, { '15:22': 100 }, { earlier })).toThrow('no tick before 15:21');
  });

  test('refuses a tick that is not above zero', () => {
    expect(() => twapOf(FRIDAY, { '15:20': 0 })).toThrow(/tick of FUT .* must be above zero/);
  });
});

describe('ticks and option quotes are asked for', () => {
  const parameters = {
    underlying: 'NEW',
    rebalancePrice: 'twap',
    impliedVolatility: { options: 'OPT' },
  };
  const document = definition(FRIDAY, {}, { changes: [{ from: '2024-03-05', parameters }] });
  const closes = { FUT: flat(FRIDAY, '2024-03-11', 100), VOL: { [FRIDAY]: 15 } };
  const facts = factsOf({ closes });
  const days = calculate(document, facts, '2024-03-11');
  const index = parseDefinition(document);

  function askedFor(after, to) {
    const checkpoint = days.find(({ date }) => date === after)?.checkpoint();
    const request = factsNeeded(index, indexContextOf(index, facts), checkpoint, to);
    return [...request.tickSymbols, ...request.optionRoots];
  }

  test.each([
    ['not by a rebalance at the close on a series', undefined, FRIDAY, []],
    ['not between rebalances', FRIDAY, '2024-03-07', []],
    ['on a rebalance, of both underlyings', '2024-03-07', NEXT_FRIDAY, ['FUT', 'NEW', 'OPT']],
    ['while one is postponed', NEXT_FRIDAY, '2024-03-11', ['FUT', 'NEW', 'OPT']],
    ['by a whole history', undefined, NEXT_FRIDAY, ['FUT', 'NEW', 'OPT']],
  ])('%s', (_, after, to, expected) => {
    expect(askedFor(after, to)).toEqual(expected);
  });
});
