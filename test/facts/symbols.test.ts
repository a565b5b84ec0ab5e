import { daily, factsOf } from '../support/engines.js';

const MON = '2024-03-04';
const TUE = '2024-03-05';
const WED = '2024-03-06';
const THU = '2024-03-07';
const rename = (symbol, otherSymbol, exDate) => ({
  type: 'symbol-change',
  symbol,
  otherSymbol,
  exDate,
});
const dividend = (symbol, exDate) => ({ type: 'cash-dividend', symbol, exDate, amount: '1' });
const closes = { A: daily(MON, [10, 11, 12, 13]), B: daily(MON, [20, 21, 22, 23]) };

function closesOf(instrument) {
  const series = instrument.series('close');
  return Array.from({ length: series.length }, (_, at) => Number(series.textAt(at)));
}

describe('a change of symbol', () => {
  const facts = factsOf({ closes, actions: [rename('A', 'B', WED)] });

  test('is followed by the instrument', () => {
    const instrument = facts.instrument('A', TUE);
    expect(facts.instrument('B', WED)).toBe(instrument);
    expect([instrument.symbolOn(TUE), instrument.symbolOn(WED)]).toEqual(['A', 'B']);
    expect(closesOf(instrument)).toEqual([10, 11, 22, 23]);
  });

  test('joins it neither to who had the new symbol nor to who takes the old', () => {
    expect(closesOf(facts.instrument('B', TUE))).toEqual([20, 21]);
    expect(closesOf(facts.instrument('A', WED))).toEqual([12, 13]);
  });

  test('lets a definition name the instrument by either symbol', () => {
    expect(facts.named('A', MON)).toBe(facts.instrument('A', MON));
    expect(facts.named('B', MON)).toBe(facts.instrument('A', MON));
  });

  test('leaves a definition with the earlier holder, if a dated row says that there was one', () => {
    const instruments = [{ symbol: 'B', from: MON }];
    const dated = factsOf({ closes, instruments, actions: [rename('A', 'B', WED)] });
    expect(closesOf(dated.named('B', MON))).toEqual([20, 21]);
  });
});

test('two instruments can swap their symbols', () => {
  const facts = factsOf({ closes, actions: [rename('A', 'B', WED), rename('B', 'A', WED)] });
  expect(closesOf(facts.instrument('A', MON))).toEqual([10, 11, 22, 23]);
  expect(closesOf(facts.instrument('B', MON))).toEqual([20, 21, 12, 13]);
});

test('a symbol can be given up and taken back, in whatever order the actions arrive', () => {
  const actions = [rename('A', 'B', TUE), rename('B', 'A', THU)];
  for (const inOrder of [actions, actions.toReversed()]) {
    const facts = factsOf({ closes, actions: inOrder });
    expect(closesOf(facts.instrument('A', THU))).toEqual([10, 21, 22, 13]);
  }
});

test('on the day of a change, an action under either symbol is the renamed instrument’s', () => {
  const actions = [
    rename('A', 'B', WED),
    dividend('A', WED),
    dividend('A', THU),
    dividend('B', TUE),
    dividend('B', WED),
  ];
  const facts = factsOf({ actions });
  const owned = actions.map((action) => facts.ownerOf(action) === facts.instrument('A', MON));
  expect(owned).toEqual([true, true, false, false, true]);
});

test('a reused symbol shares no price, action or detail with its earlier holder', () => {
  const facts = factsOf({
    closes,
    actions: [dividend('A', TUE)],
    instruments: [
      { symbol: 'A', name: 'New', from: WED },
      { symbol: 'A', name: 'Old', currency: 'EUR' },
    ],
  });
  const summary = (instrument) => [
    closesOf(instrument),
    instrument.actions.length,
    instrument.details,
  ];
  expect(summary(facts.instrument('A', TUE))).toEqual([
    [10, 11],
    1,
    { name: 'Old', currency: 'EUR' },
  ]);
  expect(summary(facts.instrument('A', WED))).toEqual([[12, 13], 0, { name: 'New' }]);
});

test('a row under the new symbol adds to the details under the old', () => {
  const instruments = [
    { symbol: 'B', name: 'After' },
    { symbol: 'A', name: 'Before', currency: 'EUR' },
  ];
  const facts = factsOf({ instruments, actions: [rename('A', 'B', WED)] });
  expect(facts.instrument('B', WED).details).toEqual({ name: 'After', currency: 'EUR' });
});
