import './chart.css';
import { Percent } from '../ui/index.js';

/** The least and greatest values that the bars of one list must show. It always takes in zero. */
export interface BarScale {
  readonly low: number;
  readonly high: number;
}

export function barScaleOf(values: readonly string[]): BarScale {
  const numbers = values.map(Number);
  return {
    low: numbers.reduce((a, b) => Math.min(a, b), 0),
    high: numbers.reduce((a, b) => Math.max(a, b), 0),
  };
}

interface Props {
  value: string;
  scale: BarScale;
  places?: number;
  /** For a change: gains and losses take their colours. */
  signed?: boolean;
}

/** A percentage with a bar beside it. A column of these makes a table into a bar chart. */
export function PercentBar({ value, scale: { low, high }, places, signed }: Props) {
  const number = Number(value);
  const share = (length: number) => `${(100 * length) / (high - low || 1)}%`;
  const tone = number < 0 ? 'bad' : signed ? 'good' : 'info';
  return (
    <span className="bar" data-signed={signed}>
      <span aria-hidden>
        <i
          data-tone={tone}
          style={{ left: share(Math.min(0, number) - low), width: share(Math.abs(number)) }}
        />
      </span>
      <Percent value={value} places={places} signed={signed} />
    </span>
  );
}
