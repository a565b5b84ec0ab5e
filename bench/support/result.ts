/** One line of the report: a figure beside its target. */
export interface Result {
  readonly work: string;
  readonly measured: string;
  readonly target: string;
  readonly isMet: boolean;
}

const shown = (value: number, unit: string) => `${Number(value.toPrecision(3))} ${unit}`;

export function timesBaseline(
  work: string,
  value: number,
  baseline: number,
  limit: number,
  unit = 's',
): Result {
  const ratio = value / baseline;
  const measured = `${shown(value, unit)} against ${shown(baseline, unit)}: ${ratio.toFixed(2)}×`;
  return { work, measured, target: `at most ${limit}×`, isMet: ratio <= limit };
}

export function under(work: string, value: number, limit: number, unit: string): Result {
  return {
    work,
    measured: shown(value, unit),
    target: `under ${limit} ${unit}`,
    isMet: value < limit,
  };
}

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

export function quantile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * fraction)] ?? NaN;
}

export const median = (values: readonly number[]) => quantile(values, 0.5);
