import { localDate, localTime, localZone } from '../format/dates.js';
import { formatDecimal, formatPercent, MAX_LEVEL_PLACES, placesOf } from '../format/decimals.js';

interface Props {
  value: string | number | null | undefined;
  places?: number;
  /** For a change: shows its sign, and its direction in colour. */
  signed?: boolean;
}

const NONE = (
  <span className="figure" data-tone="neutral">
    –
  </span>
);

function toneOf(text: string) {
  return text.startsWith('+') ? 'good' : text.startsWith('−') ? 'bad' : 'neutral';
}

/** A decimal. Where it is rounded, hovering shows every digit. */
export function Figure({
  value,
  places,
  maxPlaces,
  signed,
  unit = '',
}: Props & { maxPlaces?: number; unit?: string }) {
  if (value === null || value === undefined) return NONE;
  const text = formatDecimal(
    value,
    places ?? Math.min(placesOf(value), maxPlaces ?? Infinity),
    signed,
  );
  return (
    <span className="figure" title={String(value)} data-tone={signed ? toneOf(text) : undefined}>
      {text}
      {unit}
    </span>
  );
}

/** An index's level, with the same decimals wherever it appears. */
export function LevelFigure({ value }: Pick<Props, 'value'>) {
  return <Figure value={value} maxPlaces={MAX_LEVEL_PLACES} />;
}

export function Bps(props: Props) {
  return <Figure {...props} places={2} unit=" bps" />;
}

export function Percent({ value, places, signed }: Props) {
  if (value === null || value === undefined) return NONE;
  const text = formatPercent(value, places, signed);
  return (
    <span className="figure" data-tone={signed ? toneOf(text) : undefined}>
      {text}
    </span>
  );
}

export function Day({ date }: { date: string | null | undefined }) {
  return date ? <time>{date}</time> : NONE;
}

/** An instant in the user's zone, which it names. Hovering shows it in UTC. */
export function Moment({ at }: { at: string | null | undefined }) {
  if (!at) return NONE;
  const instant = new Date(at);
  return (
    <time dateTime={at} title={at}>
      {localDate(instant)} {localTime(instant).slice(0, 5)} {localZone(instant)}
    </time>
  );
}
