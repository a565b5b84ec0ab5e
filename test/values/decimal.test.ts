import fc from 'fast-check';
import {
  Decimal,
  decimal,
  ExactSum,
  InputError,
  Multiplicand,
  ONE,
  parseDecimal,
  parseFraction,
  roundedQuotient,
  scaledFromDecimal,
  scaledFromText,
  scaledProduct,
  scaledQuotient,
  scaledRounded,
  scaledToDecimal,
  scaledToText,
  sum,
  toPercent,
  toText,
} from '#values';

describe('decimals', () => {
  test('are exact where floats are not, and work at 34 digits', () => {
    expect(toText(sum([decimal('0.1'), decimal('0.2')]))).toBe('0.3');
    expect(toText(decimal(2).div(3))).toBe(`0.${'6'.repeat(33)}7`);
  });

  test.each([
    ['+1.50', '1.5'],
    ['.5', '0.5'],
    ['5.', '5'],
    ['-0', '0'],
    ['1E-9', '0.000000001'],
    ['1e22', `1${'0'.repeat(22)}`],
  ])('%s reads and prints as %s', (text, plain) => expect(toText(decimal(text))).toBe(plain));

  test.each(['', '.', ' 1', '1,5', '1_000', 'NaN', 'Infinity', '0x10', '0b1', '1e999999'])(
    '"%s" is not a number',
    (text) => {
      expect(parseDecimal(text)).toBeUndefined();
      expect(() => decimal(text)).toThrow(InputError);
    },
  );

  test.each([0.1, 2 ** 53, NaN])('the float %d is refused', (value) => {
    expect(() => decimal(value)).toThrow('is not a whole number');
  });

  test.each([
    ['2.345', 2, '2.35'],
    ['-2.345', 2, '-2.35'],
    ['2.5', 0, '3'],
    ['-0.004', 2, '0.00'],
    ['7', 3, '7.000'],
  ])('%s to %d places is %s', (text, places, rounded) => {
    expect(toText(decimal(text), places)).toBe(rounded);
  });

  test('a division by zero is never printed', () => {
    expect(() => toText(ONE.div(0))).toThrow('divides by zero');
  });

  test('a fraction may be a percentage', () => {
    const read = ['0.125', '12.5%', '12.5 %', '%', '5%%'].map((text) =>
      parseFraction(text)?.toFixed(),
    );
    expect(read).toEqual(['0.125', '0.125', '0.125', undefined, undefined]);
    expect(toPercent(decimal('0.9'))).toBe('90%');
  });
});

describe('scaled numbers', () => {
  const Wide = Decimal.clone({ precision: 500 });
  const text = fc
    .tuple(fc.bigInt(-(10n ** 40n), 10n ** 40n), fc.nat(45))
    .map(([units, scale]) => new Wide(`${units}e-${scale}`).toFixed(scale));

  test('keep every digit both ways', () => {
    const keeps = (value) => scaledToDecimal(scaledFromDecimal(new Decimal(value))).eq(value);
    fc.assert(fc.property(text, keeps), { seed: 1 });
  });

  test('an exact sum equals decimal.js with no rounding, also past 34 digits', () => {
    const agrees = (pairs) => {
      const exact = new ExactSum();
      for (const [a, b] of pairs) exact.addProduct(scaledFromText(a), scaledFromText(b));
      const expected = Wide.sum(0, ...pairs.map(([a, b]) => Wide.mul(a, b)));
      expect(exact.total().toFixed()).toBe(expected.toFixed());
    };
    fc.assert(fc.property(fc.array(fc.tuple(text, text)), agrees), {
      seed: 2,
      numRuns: 300,
      examples: [[[]]],
    });
  });

  test('a sum of multiples is as exact, also where its columns would pass 2^53', () => {
    const units = fc.oneof(
      fc.nat(),
      fc.integer({ min: 2 ** 35, max: 2 ** 38 }),
      fc.maxSafeInteger(),
    );
    const agrees = (terms) => {
      const exact = new ExactSum();
      for (const [a, whole, scale] of terms) {
        exact.addMultiple(new Multiplicand(scaledFromText(a)), whole, scale);
      }
      const products = terms.map(([a, whole, scale]) => Wide.mul(a, `${whole}e-${scale}`));
      expect(exact.total().toFixed()).toBe(Wide.sum(0, ...products).toFixed());
    };
    // Every limb is full, and each pair of multipliers is just within what the columns hold.
    const fullest = Array(9).fill([String(2n ** 128n - 1n), 2 ** 36 - 1, 2]);
    fc.assert(fc.property(fc.array(fc.tuple(text, units, fc.nat(14))), agrees), {
      seed: 3,
      numRuns: 300,
      examples: [[fullest]],
    });
  });

  test('a rounded product and quotient have the digits that a Decimal gives', () => {
    // Runs of one digit make ties, and carries that add a digit.
    const digits = fc
      .array(fc.constantFrom('1', '3', '5', '7', '0'.repeat(11), '9'.repeat(11)), { maxLength: 9 })
      .map((runs) => BigInt(runs.join('')));
    const value = fc
      .tuple(digits, fc.constantFrom(1n, -1n), fc.nat(60))
      .map(([units, sign, scale]) => ({ units: sign * units, scale }));
    const agrees = (a, b) => {
      const [first, second] = [a, b].map(scaledToDecimal);
      expect(scaledToText(scaledRounded(scaledProduct(a, b)))).toBe(toText(first.times(second)));
      if (second.isZero()) expect(() => roundedQuotient(a, b)).toThrow('divides by zero');
      else expect(scaledToText(roundedQuotient(a, b))).toBe(toText(first.div(second)));
    };
    // (10^34 + 1) ÷ 2 ends in .5 at the 35th digit, and rounds up.
    const tie = [10n ** 34n + 1n, 2n].map((units) => ({ units, scale: 0 }));
    expect(scaledToText(roundedQuotient(...tie))).toBe(`5${'0'.repeat(32)}1`);
    fc.assert(fc.property(value, value, agrees), { seed: 4, numRuns: 5000, examples: [tie] });
  });

  test.each([1, 2, 34, 127, 128, 129])(
    'a quotient has 34 digits on both sides of 10^%i',
    (power) => {
      const divide = (units) => scaledQuotient({ units, scale: power }, { units: 3n, scale: 0 });
      // 1 ÷ 3 takes 34 places. Just below 1, the dividend has a digit less and takes one place more.
      expect(divide(10n ** BigInt(power))).toEqual({ units: BigInt('3'.repeat(34)), scale: 34 });
      expect(divide(10n ** BigInt(power) - 1n).scale).toBe(35);
    },
  );
});
