import { formatLevel, formatPercent } from '../format/decimals.js';
import type { Drawing } from './plot.js';

/** Names the lines and marks, with the values of the day under the cursor. */
export function Legend({ drawing, at }: { drawing: Drawing; at: number }) {
  const { dates, lines, marks = [], isPercent } = drawing;
  function textOf(value: string | number | null | undefined) {
    if (value === null || value === undefined) return '';
    if (isPercent) return formatPercent(value);
    return formatLevel(value);
  }
  return (
    <div className="legend">
      <b>
        <time>{dates[at]}</time>
      </b>
      {lines.map(({ label, colour, dashed, values }) => (
        <span key={label}>
          <i style={{ color: `var(--${colour})`, borderTopStyle: dashed ? 'dashed' : 'solid' }} />
          {label} <b className="figure">{textOf(values[at])}</b>
        </span>
      ))}
      {marks
        .filter((each) => each.dates.length > 0)
        .map(({ label, colour, shape }) => (
          <span key={label}>
            <i
              style={{
                background: `var(--${colour})`,
                border: 0,
                borderRadius: 4,
                height: 7,
                width: shape === 'dot' ? 7 : 2,
              }}
            />
            {label}
          </span>
        ))}
    </div>
  );
}
