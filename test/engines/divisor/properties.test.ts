import fc from 'fast-check';
import { openingAfter, parseDefinition } from '#engines';
import { ACTION_TYPES } from '#facts';
import { Decimal, scaledFromText, scaledQuotient, scaledToDecimal, scaledToText } from '#values';
import { calculate, expectResumable, levelsOf, seededRandom } from '../../support/engines.js';
import { eventsOf, factsFrom, indexWith, LAST_DAY, rowsOf, schemes } from './simulated-market.js';
import { on } from './support.js';

const TO = on(LAST_DAY);
const NOISE = 0.06;
const check = (numRuns, property) => fc.assert(property, { seed: 4, numRuns });
const without = (type) => ACTION_TYPES.filter((each) => each !== type);

test.each([
  ['gross', ACTION_TYPES],
  ['price', without('cash-dividend')],
  ['net', ACTION_TYPES.filter((type) => !type.match(/^(cash|special)/))],
])('no action or rebalance moves a %s level when prices move only as implied', (type, actions) => {
  check(
    50,
    fc.property(schemes, eventsOf(actions), (scheme, events) => {
      // A price-weighted index loses what is spun off.
      const kept = events.filter((event) => scheme !== 'price' || event.type !== 'spin-off');
      const levels = levelsOf(indexWith(scheme, type), factsFrom(rowsOf(kept)), TO);
      // A price-weighted divisor is near 1, so its rounding at 13 decimals reaches the level.
      const digits = scheme === 'price' ? 9 : 12;
      expect(levels).toHaveLength(LAST_DAY + 1);
      for (const level of levels) expect(Number(level)).toBeCloseTo(100, digits);
    }),
  );
});

test('the order of rows never matters', () => {
  check(
    20,
    fc.property(schemes, eventsOf(), fc.nat(), (scheme, events, seed) => {
      const random = seededRandom(seed);
      const shuffled = (items) =>
        items
          .map((item) => [random(), item])
          .sort(([a], [b]) => a - b)
          .map(([, item]) => item);
      const rows = rowsOf(events, NOISE);
      const reordered = shuffled(rows).map((row) =>
        row[0] === 'rebalanceFile'
          ? [row[0], { ...row[1], members: shuffled(row[1].members) }]
          : row,
      );
      const outcome = (given) =>
        calculate(indexWith(scheme, 'net'), factsFrom(given), TO).map((day) => [
          day.level,
          day.checkpoint(),
          day.changes(),
        ]);
      expect(outcome(reordered)).toEqual(outcome(rows));
    }),
  );
});

test('with no action and no change, the next open holds what the close did', () => {
  let compared = 0;
  check(
    15,
    fc.property(schemes, eventsOf(), (scheme, events) => {
      const index = indexWith(scheme, 'net');
      const facts = factsFrom(rowsOf(events, NOISE));
      const definition = parseDefinition(index, facts.calendars);
      calculate(index, facts, TO).forEach((day, at) => {
        if (day.changes().length > 0 || facts.actionsBetween(day.date, on(at + 1)).length > 0)
          return;
        const { holdings, divisor } = day.report();
        expect(openingAfter(definition, facts, day.checkpoint())).toEqual({ holdings, divisor });
        compared++;
      });
    }),
  );
  expect(compared).toBeGreaterThan(20);
});

test('gross ≥ net ≥ price when all dividends are regular', () => {
  let strictlyOrdered = 0;
  const types = [...without('special-dividend'), ...Array(4).fill('cash-dividend')];
  check(
    30,
    fc.property(schemes, eventsOf(types), (scheme, events) => {
      const facts = factsFrom(rowsOf(events, NOISE));
      const [gross, net, price] = ['gross', 'net', 'price'].map((type) =>
        levelsOf(indexWith(scheme, type), facts, TO).map(Number),
      );
      net.forEach((level, day) => {
        expect(gross[day]).toBeGreaterThanOrEqual(level);
        expect(level).toBeGreaterThanOrEqual(price[day]);
      });
      if (gross.at(-1) > net.at(-1) && net.at(-1) > price.at(-1)) strictlyOrdered++;
    }),
  );
  expect(strictlyOrdered).toBeGreaterThan(20);
});

test('a resumed run equals an unbroken one, through pro-forma periods and every action', () => {
  const seen = new Set();
  check(
    16,
    fc.property(schemes, eventsOf(), (scheme, events) => {
      const index = indexWith(scheme, 'net');
      const facts = factsFrom(rowsOf(events, NOISE));
      expectResumable(index, facts, TO);
      for (const day of calculate(index, facts, TO).filter((each) => each.report().proForma)) {
        for (const { action } of day.report().terms.actions ?? []) seen.add(action.split(' ')[0]);
      }
    }),
  );
  expect(seen).toEqual(new Set(ACTION_TYPES));
});

test('the changes alone rebuild the holdings and the divisor of every day', () => {
  check(
    25,
    fc.property(schemes, eventsOf(), (scheme, events) => {
      const held = new Map();
      let divisor;
      for (const day of calculate(
        indexWith(scheme, 'gross'),
        factsFrom(rowsOf(events, NOISE)),
        TO,
      )) {
        for (const change of day.changes()) {
          if (change.kind === 'divisor') {
            expect(change.divisorBefore).toBe(divisor);
            divisor = change.divisor;
          } else if (change.units === '0') held.delete(change.symbol);
          else held.set(change.symbol, change.units);
        }
        const { live, ...state } = day.checkpoint().state;
        expect(held).toEqual(new Map(live.symbols.map((symbol, at) => [symbol, live.units[at]])));
        expect(divisor).toBe(state.divisor);
      }
    }),
  );
});

test('scaled text and quotients agree with decimals', () => {
  const scaled = fc.record({ units: fc.bigInt(1n, 10n ** 40n), scale: fc.nat(45) });
  check(
    300,
    fc.property(scaled, scaled, (a, b) => {
      const negative = { ...a, units: -a.units };
      expect(scaledToText(negative)).toBe(scaledToDecimal(negative).toFixed());
      const exact = scaledToDecimal(a).div(scaledToDecimal(b));
      const quotient = scaledToText(scaledQuotient(a, b));
      expect(new Decimal(quotient).minus(exact).div(exact).abs().toNumber()).toBeLessThan(2e-33);
      const padded = scaledFromText(scaledToDecimal(b).toFixed(b.scale + 2));
      expect(scaledToText(scaledQuotient(a, padded))).toBe(quotient);
    }),
  );
});
