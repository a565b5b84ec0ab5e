import { Calendars } from '#calendars';
import { parseDefinition } from '#engines';
import { byVersion, calculate, daily, expectResumable, factsOf } from '../../support/engines.js';
import { indexOf, numbers, termsOf } from '../../support/strategies.js';

const basket = (date, parameters) =>
  indexOf('multi-asset-basket', parameters, { base: { date, value: 100 } });
const unitsOf = (days) => days.map((each) => Number(each.report().holdings[0].units));

describe("a constituent's Pricing Days", () => {
  const rebalance = { every: 'month', day: 'first business day' };

  test('are those of its own calendar when it is time-zone lagged, from version 3', () => {
    // It rose on 4 July, when New York was shut.
    const closes = {
      A: {
        '2024-07-01': 100,
        '2024-07-02': 100,
        '2024-07-03': 100,
        '2024-07-04': 110,
        '2024-07-05': 120,
      },
    };
    const facts = factsOf({ closes, instruments: [{ symbol: 'A', calendar: 'WEEKDAYS' }] });
    const constituents = [{ series: 'A', weight: 1, timezoneLagged: true }];
    const document = basket('2024-07-02', { rebalance, constituents });
    expect(numbers(calculate(document, facts, '2024-07-08'))).toEqual([100, 100, 110, 120]);
    expect(numbers(byVersion(document, facts, '2024-07-08', 2))).toEqual([100, 100, 100, 120]);
    expectResumable(document, facts, '2024-07-08');
  });

  test('leave out a close that is dated on its holiday, with a warning', () => {
    // London was shut on 6 May.
    const closes = { A: daily('2024-05-03', [100, 150, 120]) };
    const facts = factsOf({ closes, instruments: [{ symbol: 'A', calendar: 'XLON' }] });
    const document = basket('2024-05-03', {
      rebalance,
      constituents: [{ series: 'A', weight: 1 }],
    });
    const days = calculate(document, facts, '2024-05-07');
    expect(numbers(days)).toEqual([100, 100, 120]);
    expect(days[1].journal.isCarried).toBe(true);
    expect(days[1].journal.warnings).toEqual([
      'the close of A is not used, since its own calendar is shut',
    ]);
    expectResumable(document, facts, '2024-05-07');
  });
});

// 0.5 units are bought on Thursday 2 May 2024. The price doubles, so the level is 150 and the target
// 0.375 units. London is shut on Monday 6 May.
const THURSDAY = '2024-05-02';
const doubling = { A: daily('2024-04-25', [...Array(6).fill(100), ...Array(12).fill(200)]) };
const half = (day, more = {}, rebalanceLength = 1) =>
  basket(THURSDAY, {
    rebalance: { every: 'week', day },
    constituents: [{ series: 'A', weight: 0.5, rebalanceLength }],
    ...more,
  });

describe('other calendars', () => {
  const facts = factsOf({ closes: doubling });

  test("move a period's start off a holiday of the rebalance calendar", () => {
    const document = half('monday', { calendars: { rebalance: 'XLON' } });
    expect(unitsOf(calculate(document, facts, '2024-05-07'))).toEqual([0.5, 0.5, 0.5, 0.375]);
    expect(unitsOf(calculate(half('monday'), facts, '2024-05-07'))).toEqual([
      0.5, 0.5, 0.375, 0.375,
    ]);
  });

  test('make a period skip such a holiday', () => {
    const document = half('friday', { calendars: { rebalance: 'XLON' } }, 2);
    expect(unitsOf(calculate(document, facts, '2024-05-07'))).toEqual([0.5, 0.4375, 0.4375, 0.375]);
    expectResumable(document, facts, '2024-05-14');
  });

  test('count the determination lag', () => {
    const document = half('tuesday', { determinationLag: 1, calendars: { determination: 'XLON' } });
    const days = calculate(document, facts, '2024-05-07');
    expect(termsOf(days)[3].determinationDate).toBe('2024-05-03');
    expect(days[1].report().proForma).toMatchObject({
      determination: '2024-05-03',
      effective: '2024-05-07',
    });
    expectResumable(document, facts, '2024-05-15');
  });

  test('count the observation lags', () => {
    const lags = { observationLag: { price: 2, level: 1 } };
    const document = half('tuesday', { ...lags, calendars: { observation: 'XLON' } });
    // Two of London's days before Tuesday is Thursday: 150 × 0.5 / 100. In New York it is Friday.
    expect(unitsOf(calculate(document, facts, '2024-05-07'))[3]).toBe(0.75);
    expect(unitsOf(calculate(half('tuesday', lags), facts, '2024-05-07'))[3]).toBe(0.375);
    expectResumable(document, facts, '2024-05-15');
  });

  test('must exist', () => {
    const document = half('monday', { calendars: { rebalance: 'XLOM' } });
    expect(() => parseDefinition(document, new Calendars())).toThrow('there is no calendar "XLOM"');
  });
});

describe('a market disruption', () => {
  const disrupted = (...dates) =>
    factsOf({
      closes: doubling,
      rulings: dates.map((date) => ({ type: 'market-disruption', index: 'TEST', date })),
    });

  test('postpones a step and its cost to the next day, from version 3', () => {
    const constituents = [{ series: 'A', weight: 0.5, transactionCost: '1%' }];
    const document = half('monday', { constituents });
    const facts = disrupted('2024-05-06');
    const days = calculate(document, facts, '2024-05-07');
    expect(unitsOf(days)).toEqual([0.5, 0.5, 0.5, 0.375]);
    // 0.125 units at 200 cost 0.25.
    expect(numbers(days)).toEqual([100, 150, 150, 149.75]);
    expect(days[2].journal.warnings).toEqual([
      'a market disruption is on record, so the trade is postponed',
    ]);
    expect(numbers(byVersion(document, facts, '2024-05-07', 2))).toEqual([
      100, 150, 149.75, 149.75,
    ]);
  });

  test('adds the postponed step to the next one', () => {
    const document = half('monday', {}, 4);
    const facts = disrupted('2024-05-07');
    // Each step sells 0.03125 units.
    expect(unitsOf(calculate(document, facts, '2024-05-09')).slice(2)).toEqual([
      0.46875, 0.46875, 0.40625, 0.375,
    ]);
    expectResumable(document, facts, '2024-05-14');
  });

  test('is deemed to end on the cut-off date, the day before the next determination', () => {
    const facts = disrupted('2024-05-06', '2024-05-07', '2024-05-08', '2024-05-09', '2024-05-10');
    // The period of Monday 13 May is determined on Friday, so the cut-off date is Thursday.
    const days = calculate(half('monday', { determinationLag: 1 }), facts, '2024-05-10');
    expect(unitsOf(days).slice(2)).toEqual([0.5, 0.5, 0.5, 0.375, 0.375]);
  });
});
