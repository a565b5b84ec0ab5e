import { formatLevel } from '../format/decimals.js';

const WIDTH = 88;
const HEIGHT = 22;
const MARGIN = 2;

/** The shape of a line of levels, oldest first, on a scale of its own. */
export function Sparkline({ levels }: { levels: readonly string[] }) {
  const [first] = levels;
  const last = levels.at(-1);
  if (levels.length < 2 || !first || !last) return null;
  const numbers = levels.map(Number);
  const low = Math.min(...numbers);
  const range = Math.max(...numbers) - low;
  const points = numbers.map((number, at) => {
    const x = (WIDTH * at) / (numbers.length - 1);
    const height = range === 0 ? 0.5 : (number - low) / range;
    return `${x.toFixed(1)},${(HEIGHT - MARGIN - height * (HEIGHT - 2 * MARGIN)).toFixed(1)}`;
  });
  return (
    <svg
      className="sparkline"
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label={`From ${formatLevel(first)} to ${formatLevel(last)}`}
    >
      <polyline points={points.join(' ')} />
    </svg>
  );
}
