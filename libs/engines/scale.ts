import { type Decimal, type Exact, isScaled, scaledToDecimal } from '#values';
import type { Change, Holding, Opening, Report } from './report.js';

/**
 * Rescales what an engine gives for an index whose history starts before its base date. Index shares
 * stay and the divisor moves, or where there is no divisor the units do, so files still add up.
 */
export class Scale {
  constructor(
    private readonly baseValue: Decimal,
    readonly levelAtBase: Decimal,
  ) {}

  level(level: Decimal): Decimal {
    return level.times(this.baseValue).div(this.levelAtBase);
  }

  /** The engine's own level for a scaled one. */
  unscaled(level: Decimal): Decimal {
    return level.times(this.levelAtBase).div(this.baseValue);
  }

  opening<T extends Opening>(opening: T): T {
    if (opening.divisor) return { ...opening, divisor: this.divisor(opening.divisor) };
    return this.withUnits(opening);
  }

  report(report: Report): Report {
    const scaleToBase = this.baseValue.div(this.levelAtBase);
    const scaled = { ...this.opening(report), terms: { ...report.terms, scaleToBase } };
    if (report.divisor || !report.proForma) return scaled;
    return { ...scaled, proForma: this.withUnits(report.proForma) };
  }

  changes(changes: readonly Change[], hasDivisor: boolean): Change[] {
    return changes.map((change) => {
      if (change.kind === 'holding') return hasDivisor ? change : this.units(change);
      const divisorBefore = change.divisorBefore && this.divisor(change.divisorBefore);
      return { ...change, divisorBefore, divisor: this.divisor(change.divisor) };
    });
  }

  private divisor(divisor: Decimal): Decimal {
    return divisor.times(this.levelAtBase).div(this.baseValue);
  }

  private withUnits<T extends Pick<Opening, 'holdings'>>(basket: T): T {
    return { ...basket, holdings: basket.holdings.map((holding) => this.units(holding)) };
  }

  private units<T extends Pick<Holding<Exact>, 'units'>>(holding: T): T {
    const { units } = holding;
    return { ...holding, units: this.level(isScaled(units) ? scaledToDecimal(units) : units) };
  }
}
