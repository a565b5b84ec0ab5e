import { Calendars } from '#calendars';
import { factsNeeded, fold, indexContextOf, parseDefinition, RunChecks } from '#engines';
import { instantAt } from '#values';
import { byVersion, calculate, daily, expectResumable, factsOf } from '../../support/engines.js';
import { BASE, day, indexOf, near, numbers, termsOf } from '../../support/strategies.js';

const { abs, log, sqrt } = Math;
const barsOf = (values) => ({
  closes: { U: values },
  fields: { high: { U: values }, low: { U: values } },
});
const target = (volatility, more) =>
  indexOf(
    'volatility-target',
    {
      underlying: 'U',
      target: '10%',
      exposure: { max: 10 },
      determinationLag: 0,
      volatility: { type: 'high-low', ...volatility },
    },
    more,
  );

describe('snaps from ticks', () => {
  const snapWindow = { start: '10:00', end: '15:00', earlyEnd: '12:00' };
  const ticksOn = (date, prices) =>
    Object.entries(prices).map(([time, price]) => ({
      symbol: 'U',
      time: instantAt(date, time, 'America/New_York'),
      price: `${price}`,
    }));
  const session = { '09:59': 150, '10:00': 102, '12:00': 99, '15:00': 104, '15:01': 50 };
  const flat = barsOf(daily(day(-2), [100, 100, 100, 100]));
  const exposureOf = (move) => near(0.1 / (sqrt(252) * abs(log(move))));
  const firstDay = (document, records, date = BASE) =>
    [...fold(parseDefinition(document), factsOf(records), { to: date, trace: true })][0];
  const exposure = (...given) => firstDay(...given).report().terms.actualExposure;

  test('are the highest and lowest of the window, with both its ends', () => {
    const records = { ...flat, ticks: ticksOn(BASE, session) };
    expect(exposure(target({ snapWindow }), records)).toEqual(exposureOf(1.04));
    expect(exposure(target({ snapWindow, selection: 'lowest' }), records)).toEqual(
      exposureOf(0.99),
    );
  });

  test('end earlier on an early close', () => {
    const date = '2024-07-03';
    const records = {
      ...barsOf(daily('2024-07-01', [100, 100, 100])),
      ticks: ticksOn(date, session),
    };
    const document = target({ snapWindow }, { base: { date, value: 100 } });
    expect(exposure(document, records, date)).toEqual(exposureOf(1.02));
  });

  test('give way to a snap that is loaded', () => {
    const fields = { ...flat.fields, highSnap: { U: { [BASE]: 103 } } };
    const records = { ...flat, fields, ticks: ticksOn(BASE, session) };
    expect(exposure(target({ snapWindow }), records)).toEqual(exposureOf(1.03));
  });

  test('are awaited by a live index when the window has no tick', () => {
    const { journal } = firstDay(target({ snapWindow }), {
      ...flat,
      ticks: ticksOn(BASE, { '09:59': 150 }),
    });
    expect(journal.gaps().map(({ field }) => field)).toEqual(['highSnap', 'lowSnap']);
    expect(journal.warnings).toContain(`U has no highSnap for ${BASE}, so that day's high is used`);
  });

  test('are loaded from the determination day', () => {
    const document = target({ snapWindow });
    document.parameters.determinationLag = 1;
    const facts = factsOf({
      ...flat,
      ticks: [day(-1), BASE].flatMap((date) => ticksOn(date, session)),
    });
    const definition = parseDefinition(document);
    const needed = factsNeeded(definition, indexContextOf(definition, facts), undefined, BASE);
    expect(needed).toMatchObject({ tickSymbols: ['U'], intradayFrom: day(-1) });
    expectResumable(document, facts, day(1));
  });

  test('serve the dynamic treasury index too', () => {
    const constituents = [{ series: 'U', target: '10%', maxWeight: 10, snapWindow }];
    const records = { ...flat, ticks: ticksOn(BASE, session) };
    const { holdings } = firstDay(indexOf('dynamic-treasury', { constituents }), records).report();
    expect(holdings[0].weight).toEqual(near(0.1 / ((sqrt(252) * (log(1.04) - log(0.99))) / 2)));
  });

  test('need a window that starts before it ends', () => {
    const document = target({ snapWindow: { start: '15:00', end: '10:00' } });
    expect(() => parseDefinition(document)).toThrow('must be before end');
  });
});

describe('a market disruption postpones a daily trade, from version 2', () => {
  const rulings = [{ type: 'market-disruption', index: 'TEST', date: day(1) }];
  const facts = factsOf({ ...barsOf(daily(day(-2), [100, 100, 100, 200, 200, 100])), rulings });
  const unitsOf = (days) => days.map((each) => Number(each.report().holdings[0].units));

  test('of a volatility target', () => {
    const document = target({});
    document.parameters.exposure = { min: 0.5, max: 0.5 };
    const days = calculate(document, facts, day(2));
    // At 200 the level is 150, and half of that is 0.375 units.
    expect(unitsOf(days)).toEqual([0.5, 0.5, 0.375]);
    expect(termsOf(days).map(({ postponed }) => postponed)).toEqual([undefined, true, undefined]);
    expect(unitsOf(byVersion(document, facts, day(2), 1))).toEqual([0.5, 0.375, 0.375]);
    expectResumable(document, facts, day(3));
  });

  test('of a dynamic treasury index', () => {
    const constituents = [{ series: 'U', target: 100, maxWeight: 0.5 }];
    const document = indexOf('dynamic-treasury', { constituents });
    const late = factsOf({
      ...barsOf(daily(day(-1), [100, 100, 200, 200, 100])),
      rulings: [{ ...rulings[0], date: day(2) }],
    });
    // The sale of 0.125 units is due on the second day. Without it, the fall of 100 costs 50 and not 37.5.
    expect(numbers(calculate(document, late, day(3)))).toEqual([100, 150, 150, 100]);
    expect(numbers(byVersion(document, late, day(3), 1))).toEqual([100, 150, 150, 112.5]);
    expectResumable(document, late, day(3));
  });
});

describe('dividends that a level leaves out', () => {
  const dividend = (exDate) => ({ symbol: 'U', type: 'cash-dividend', exDate, amount: '1' });
  const facts = factsOf({
    ...barsOf(daily(day(-2), Array(6).fill(100))),
    actions: [day(-1), day(1), day(3)].map(dividend),
  });

  test.each([
    target({}),
    indexOf('dynamic-treasury', { constituents: [{ series: 'U', target: 1, maxWeight: 1 }] }),
    indexOf('multi-asset-basket', {
      rebalance: { every: 'day' },
      constituents: [{ series: 'U', weight: 1 }],
    }),
    indexOf('leveraged', { underlying: 'U', leverage: 2 }),
  ])('are named by $engine on the day, and once for a whole run', (document) => {
    const days = calculate(document, facts, day(3));
    expect(days[1].journal.warnings).toEqual([
      expect.stringContaining(`ignores its 1 dividend on ${day(1)}`),
    ]);
    const checks = new RunChecks(facts);
    expect(days.flatMap((each) => checks.add(parseDefinition(document), each))).toEqual([]);
    expect([...checks.summaries()].map(({ message }) => message)).toEqual([
      expect.stringContaining(
        `U is read as an index level, which ignores its 2 dividends from ${day(1)} to ${day(3)}`,
      ),
    ]);
  });
});

describe('rateCalendar', () => {
  // The bond market was shut on Monday 14 October 2024, Columbus Day.
  const closes = { R: { '2024-10-11': 3.6 } };
  const cash = (more) =>
    indexOf('cash', { rate: 'R', ...more }, { base: { date: '2024-10-11', value: 100 } });
  const awaited = (document, instruments = []) =>
    [
      ...fold(parseDefinition(document), factsOf({ closes, instruments }), {
        to: '2024-10-16',
        trace: true,
      }),
    ]
      .flatMap(({ journal }) => journal.gaps())
      .map(({ date }) => date);

  test('keeps a live index from waiting for a rate on its holidays', () => {
    expect(awaited(cash({}))).toEqual(['2024-10-14', '2024-10-15']);
    expect(awaited(cash({ rateCalendar: 'USGS' }))).toEqual(['2024-10-15']);
  });

  test("gives way to the rate's instruments row", () => {
    const rows = [{ symbol: 'R', calendar: 'WEEKDAYS' }];
    expect(awaited(cash({ rateCalendar: 'USGS' }), rows)).toEqual(['2024-10-14', '2024-10-15']);
  });

  test('must exist', () => {
    expect(() => parseDefinition(cash({ rateCalendar: 'BONDS' }), new Calendars())).toThrow(
      'there is no calendar "BONDS"',
    );
  });
});
