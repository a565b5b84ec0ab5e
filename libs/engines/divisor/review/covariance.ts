/** Below this share of the mean variance, a member's own risk is too small to solve with. */
const LEAST_OWN_VARIANCE = 1e-8;

export function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += (a[at] ?? NaN) * (b[at] ?? NaN);
  return total;
}

/**
 * The sample covariance of daily returns, with off-diagonal terms scaled by 1 − shrinkage. It is
 * kept as (1 − shrinkage) × the sample, plus a diagonal, so the whole matrix is never needed.
 */
export class Covariance {
  readonly meanVariance: number;
  /** Each member's returns less their mean, scaled so that a product of two is a shrunk term. */
  private readonly deviations: readonly (readonly number[])[];
  /** What the diagonal has on top. Above zero, so more members than returns still have one optimum. */
  private readonly own: readonly number[];

  constructor(returns: readonly (readonly number[])[], shrinkage: number) {
    const centred = returns.map((series) => {
      const mean = series.reduce((total, each) => total + each, 0) / series.length;
      return series.map((each) => (each - mean) / Math.sqrt(series.length - 1));
    });
    const variances = centred.map((series) => dot(series, series));
    const total = variances.reduce((sum, each) => sum + each, 0);
    this.meanVariance = total / variances.length || Number.EPSILON;
    const least = LEAST_OWN_VARIANCE * this.meanVariance;
    this.own = variances.map((variance) => Math.max(shrinkage * variance, least));
    this.deviations = centred.map((series) =>
      series.map((each) => each * Math.sqrt(1 - shrinkage)),
    );
  }

  at(row: number, column: number): number {
    const shared = dot(this.deviations[row] ?? [], this.deviations[column] ?? []);
    return row === column ? shared + (this.own[row] ?? NaN) : shared;
  }

  /** The matrix times a vector. */
  times(weights: readonly number[]): number[] {
    const portfolio = (this.deviations[0] ?? []).map((_, day) =>
      this.deviations.reduce(
        (sum, series, at) => sum + (weights[at] ?? NaN) * (series[day] ?? NaN),
        0,
      ),
    );
    return this.deviations.map(
      (series, at) => dot(series, portfolio) + (this.own[at] ?? NaN) * (weights[at] ?? NaN),
    );
  }

  varianceOf(weights: readonly number[]): number {
    return dot(weights, this.times(weights));
  }
}
