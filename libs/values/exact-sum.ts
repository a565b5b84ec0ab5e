import type { Decimal } from './decimal.js';
import { type Scaled, scaledToDecimal } from './scaled.js';

const LIMB_BITS = 16;
const LIMB_SHIFT = BigInt(LIMB_BITS);
const LIMB_MASK = 2 ** LIMB_BITS - 1;
/** Limbs times multipliers that add up to this much stay below 2^53, where floats are exact. */
const MAX_MULTIPLIERS = 2 ** (53 - LIMB_BITS);

/** A value that is to be multiplied many times, such as a member's index shares. */
export class Multiplicand {
  /** The units in base 2^16, lowest digit first. A value that is not above zero has none. */
  readonly limbs: number[] = [];

  constructor(readonly value: Scaled) {
    for (let rest = value.units; rest > 0n; rest >>= 32n) {
      const two = Number(BigInt.asUintN(32, rest));
      this.limbs.push(two & LIMB_MASK, two >>> LIMB_BITS);
    }
  }
}

/** A sum of products with no rounding at all, so the order of its terms cannot matter. */
export class ExactSum {
  private readonly unitsByScale: (bigint | undefined)[] = [];
  /** The columns of a long multiplication, whose carries have yet to be made. */
  private columnsByScale: (number[] | undefined)[] = [];
  private multipliers = 0;

  add({ units, scale }: Scaled): void {
    this.unitsByScale[scale] = (this.unitsByScale[scale] ?? 0n) + units;
  }

  addProduct(a: Scaled, b: Scaled): void {
    this.add({ units: a.units * b.units, scale: a.scale + b.scale });
  }

  /** As `addProduct` with whole `units` × 10^-`scale`, and several times faster: it makes no BigInt. */
  addMultiple({ value, limbs }: Multiplicand, units: number, scale: number): void {
    if (limbs.length === 0 || units < 0 || units > MAX_MULTIPLIERS) {
      this.addProduct(value, { units: BigInt(units), scale });
      return;
    }
    if (this.multipliers + units > MAX_MULTIPLIERS) this.carry();
    this.multipliers += units;
    // Minus zero makes it an array of floats from the start, so the loop meets only one kind.
    const columns = (this.columnsByScale[value.scale + scale] ??= [-0]);
    while (columns.length < limbs.length) columns.push(0);
    for (let at = 0; at < limbs.length; at++) {
      columns[at] = (columns[at] ?? NaN) + (limbs[at] ?? NaN) * units;
    }
  }

  total(): Decimal {
    this.carry();
    let units = 0n;
    for (const part of this.unitsByScale) units = units * 10n + (part ?? 0n);
    return scaledToDecimal({ units, scale: Math.max(0, this.unitsByScale.length - 1) });
  }

  private carry(): void {
    this.columnsByScale.forEach((columns = [], scale) => {
      const units = columns.reduceRight(
        (high, column) => (high << LIMB_SHIFT) + BigInt(column),
        0n,
      );
      this.add({ units, scale });
    });
    this.columnsByScale = [];
    this.multipliers = 0;
  }
}
