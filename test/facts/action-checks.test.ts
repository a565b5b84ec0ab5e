import { closedExDate, outsizedDividend, repeatedDividend, takenSymbol } from '#facts';
import { daily, factsOf, xnys } from '../support/engines.js';

const [MONDAY, TUESDAY, WEDNESDAY] = ['2024-03-04', '2024-03-05', '2024-03-06'];

/** What a check says of the first action. A closes at 124 on Monday. */
function verdict(check, terms, { closes, instruments = [], calendar } = {}) {
  const actions = terms.map((each) => ({ symbol: 'A', exDate: TUESDAY, ...each }));
  const facts = factsOf({ closes: { A: { [MONDAY]: 124 }, ...closes }, actions, instruments });
  const first = facts.records.actions.find((each) =>
    Object.entries(actions[0]).every(([name, value]) => each[name] === value),
  );
  return check(facts, first, calendar);
}
const dividend = (amount, exDate = TUESDAY) => ({ type: 'cash-dividend', amount, exDate });

test('a dividend is measured against the last close, after any split', () => {
  expect(verdict(outsizedDividend, [dividend('240')])).toMatch(/240, which is not below .* 124/);
  expect(verdict(outsizedDividend, [dividend('24.8')])).toMatch(/20\.0% of the close of 124/);
  expect(verdict(outsizedDividend, [dividend('2.4')])).toBeUndefined();
  // 124 / 4 = 31
  const split = { type: 'split', ratio: '4' };
  expect(verdict(outsizedDividend, [dividend('31'), split])).toMatch(/not below/);
  const closes = { A: daily(MONDAY, [124, 99]) };
  expect(verdict(outsizedDividend, [dividend('24.8')], { closes })).toBeUndefined();
});

test.each([
  ['the next day', dividend('0.50', WEDNESDAY), true],
  ['five days earlier', dividend('0.5', '2024-02-29'), true],
  ['as a special dividend', { type: 'special-dividend', amount: '0.5' }, true],
  ['twenty days later', dividend('0.5', '2024-03-25'), true],
  ['four weeks later', dividend('0.5', '2024-04-02'), false],
  ['with another amount', dividend('0.6', WEDNESDAY), false],
])('a dividend that comes again %s', (_, other, isDoubted) => {
  expect(verdict(repeatedDividend, [dividend('0.5'), other]) !== undefined).toBe(isDoubted);
});

test('a fund that pays every week is doubted only for a repeat within five days', () => {
  const weekly = [TUESDAY, '2024-02-27', '2024-02-20'].map((date) => dividend('0.5', date));
  expect(verdict(repeatedDividend, weekly)).toBeUndefined();
  expect(verdict(repeatedDividend, [...weekly, dividend('0.5', MONDAY)])).toMatch(/same amount/);
});

test('an ex-date must be a business day of the calendar, or a weekday if there is none', () => {
  const goodFriday = [dividend('1', '2024-03-29')];
  expect(verdict(closedExDate, goodFriday, { calendar: xnys })).toMatch(/holiday .* XNYS/);
  expect(verdict(closedExDate, goodFriday)).toBeUndefined();
  expect(verdict(closedExDate, [dividend('1', '2024-03-30')])).toMatch(/weekend/);
  const traded = { calendar: xnys, closes: { A: { '2024-03-29': 123 } } };
  expect(verdict(closedExDate, goodFriday, traded)).toBeUndefined();
});

describe('a change of symbol from A to B', () => {
  const change = { type: 'symbol-change', otherSymbol: 'B' };
  const priced = { closes: { B: { [MONDAY]: 40 } } };

  test('is refused while B is priced, however far ahead it is', () => {
    expect(verdict(takenSymbol, [change], priced)).toMatch(/to B, .* close of 40 on 2024-03-04/);
    expect(verdict(takenSymbol, [{ ...change, exDate: '2024-09-03' }], priced)).toMatch(/swap/);
  });

  test.each([
    ['is new', [], { closes: { B: { [TUESDAY]: 125 } } }],
    ['has long been out of use', [], { closes: { B: { '2023-03-06': 40 } } }],
    ["repeats A's history", [], { closes: { B: daily(MONDAY, [124, 125]) } }],
    ['is taken over', [{ symbol: 'B', type: 'merger' }], priced],
    ['takes A in return', [{ symbol: 'B', type: 'symbol-change', otherSymbol: 'A' }], priced],
    ['is handed over by a row', [], { ...priced, instruments: [{ symbol: 'B', from: TUESDAY }] }],
  ])('passes if B %s', (_, others, data) => {
    expect(verdict(takenSymbol, [change, ...others], data)).toBeUndefined();
  });
});
