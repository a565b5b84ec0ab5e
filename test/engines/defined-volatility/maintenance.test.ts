import { parseDefinition, RunChecks } from '#engines';
import { byVersion, calculate, expectResumable, factsOf } from '../../support/engines.js';
import { near } from '../../support/strategies.js';
import { chain, definition, flat, rebalanceDates, termsOn } from './support.js';

const FRIDAY = '2024-03-01';
const NEXT_FRIDAY = '2024-03-08';
const MONDAY = '2024-03-11';

describe('a halt', () => {
  // A leverage of 3 meets a fall of 10% on the next Friday, whose own leverage would be 1.
  const closes = {
    FUT: { ...flat(FRIDAY, MONDAY, 100), [NEXT_FRIDAY]: 90, [MONDAY]: 90 },
    VOL: { [FRIDAY]: 10, [NEXT_FRIDAY]: 30, [MONDAY]: 30 },
  };
  const fields = { twap: { FUT: { [FRIDAY]: 100, [NEXT_FRIDAY]: 100, [MONDAY]: 90 } } };
  const document = definition(FRIDAY, { rebalancePrice: 'twap' });
  const haltedAt = (close, date = NEXT_FRIDAY) =>
    factsOf({ closes, fields, calendarDays: [{ calendar: 'XNYS', date, kind: 'halt', close }] });

  test.each(['14:45', '15:29'])('at %s postpones the rebalance', (time) => {
    const days = calculate(document, haltedAt(time), MONDAY);
    // 1000 × (1 − 3 × 10%)
    expect(days.at(-2).level).toBe('700.0000');
    expect(rebalanceDates(days)).toEqual([FRIDAY, MONDAY]);
    expect(days.at(-2).journal.gaps()).toEqual([]);
    expect(termsOn(days, NEXT_FRIDAY).postponed.reason).toBe(
      `trading halted at ${time}, before the TWAP period ended`,
    );
    expectResumable(document, haltedAt(time), MONDAY);
  });

  test('once the TWAP period has ended does not', () => {
    // 1000 × (1 − 1 × 10%)
    expect(calculate(document, haltedAt('15:30'), NEXT_FRIDAY).at(-1).level).toBe('900.0000');
  });

  test('on the first day stops the run', () => {
    expect(() => calculate(document, haltedAt('14:45', FRIDAY), MONDAY)).toThrow(
      'trading halted at 14:45',
    );
  });
});

describe('AM-settled options', () => {
  function volatilityOn(date, expiry, source) {
    const quotes = chain(date, expiry);
    const facts = factsOf({
      closes: { FUT: { [date]: 100 }, UST1M: flat('2024-02-29', date, 0) },
      optionQuotes: [...quotes, ...quotes.map((quote) => ({ ...quote, root: 'STANDARD' }))],
    });
    const document = definition(date, { impliedVolatility: { options: 'OPT', ...source } });
    return termsOn(calculate(document, facts, date), date).rebalance.impliedVolatility;
  }

  test('mature at 09:30', () => {
    // The quotes are those of 20% over 10,080 minutes. A week after 14:01, 09:30 is 271 minutes less.
    const minutes = Array.from({ length: 30 }, (_, at) => 10_080 - 271 - at);
    const mean = minutes.reduce((total, each) => total + 0.2 * Math.sqrt(10_080 / each), 0) / 30;
    const { value } = volatilityOn(FRIDAY, NEXT_FRIDAY, { settlement: 'am' });
    expect(Number(value)).toBeCloseTo(mean, 4);
  });

  test("of standardOptions are used for a month's third Friday alone", () => {
    const source = { standardOptions: 'STANDARD' };
    expect(volatilityOn(NEXT_FRIDAY, '2024-03-15', source)).toMatchObject({
      options: 'STANDARD',
      settlement: 'am',
    });
    expect(volatilityOn(FRIDAY, NEXT_FRIDAY, source)).toEqual(
      volatilityOn(FRIDAY, NEXT_FRIDAY, {}),
    );
  });
});

test('a first day without quotes points to impliedVolatility.series', () => {
  const document = definition(FRIDAY, { impliedVolatility: { options: 'OPT' } });
  const facts = factsOf({ closes: { FUT: { [FRIDAY]: 100 } } });
  expect(() => calculate(document, facts, FRIDAY)).toThrow(
    'name a published volatility in impliedVolatility.series',
  );
});

test('a run lists its postponed rebalances', () => {
  const closes = { FUT: flat(FRIDAY, '2024-03-19', 100), VOL: { [FRIDAY]: 10, '2024-03-19': 10 } };
  const facts = factsOf({ closes });
  const checks = new RunChecks(facts);
  for (const day of calculate(definition(FRIDAY), facts, '2024-03-19')) {
    checks.add(parseDefinition(definition(FRIDAY)), day);
  }
  expect([...checks.summaries()]).toEqual([
    {
      index: 'DV',
      message: '2 rebalances were postponed: 2024-03-08 (5 days), 2024-03-15 (2 days)',
    },
  ]);
});

describe('the pro-forma holding', () => {
  const closes = {
    FUT: flat(FRIDAY, MONDAY, 100),
    VOL: { [FRIDAY]: 10, '2024-03-06': 15, [MONDAY]: 30 },
  };
  const facts = factsOf({ closes });
  const proFormaOn = (date) => calculate(definition(FRIDAY), facts, date).at(-1).report().proForma;
  const holding = (leverage) => [
    { symbol: 'FUT', units: near((1000 * leverage) / 100), weight: near(leverage) },
  ];

  test('is estimated from the latest volatility until the rebalance', () => {
    expect(proFormaOn('2024-03-05')).toMatchObject({
      effective: NEXT_FRIDAY,
      holdings: holding(30 / 10),
    });
    expect(proFormaOn('2024-03-07')).toMatchObject({
      effective: NEXT_FRIDAY,
      holdings: holding(30 / 15),
    });
  });

  test('moves to the next day when the rebalance is postponed, and is then the real one', () => {
    expect(proFormaOn(NEXT_FRIDAY)).toMatchObject({
      effective: MONDAY,
      holdings: holding(30 / 15),
    });
    expect(proFormaOn(MONDAY)).toMatchObject({ effective: MONDAY, holdings: holding(30 / 30) });
  });

  test('is absent under version 1, whose files keep their bytes', () => {
    const days = byVersion(definition(FRIDAY), facts, MONDAY, 1);
    expect(days.filter((day) => day.report().proForma)).toEqual([]);
    expect(Object.keys(days[0].checkpoint().state)).toEqual(['week', 'postponed']);
  });
});
