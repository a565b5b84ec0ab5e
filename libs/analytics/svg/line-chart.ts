import { addDays, addMonths, type CalendarDate, dateOf, daysBetween, yearOf } from '#values';
import { formatDay, formatMonth } from '../figures.js';
import {
  type ChartSize,
  element,
  type Frame,
  frameOf,
  label,
  LINE_COLOURS,
  MUTED,
  rounded,
  svgOf,
  widthOf,
} from './frame.js';

export interface ChartLine {
  readonly label: string;
  /** Oldest first. */
  readonly points: readonly { readonly date: CalendarDate; readonly value: number }[];
}

export interface LineChart extends ChartSize {
  /** For those who cannot see the chart. It is not drawn. */
  readonly title: string;
  /** They take `LINE_COLOURS` in order, and the first is drawn on top. */
  readonly lines: readonly ChartLine[];
  readonly isPercent?: boolean;
  /** The days through this one are shaded, and named in the legend as back-tested. */
  readonly backTestedThrough?: CalendarDate | null | undefined;
}

const BACK_TESTED = { label: 'Back-tested (hypothetical)', colour: '#d9dde4' };
const DATE_LABEL_WIDTH = 64;
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600];

/** Lines over calendar dates, as the text of an `svg` element that scales to its container. */
export function lineChartSvg(chart: LineChart): string {
  const { lines, backTestedThrough, isPercent = false } = chart;
  const points = lines.flatMap((line) => line.points);
  const dates = points.map(({ date }) => date).sort();
  const first = dates[0];
  const last = dates.at(-1);
  if (!first || !last) return svgOf(chart, chart.title, []);

  const colourOf = (at: number) => LINE_COLOURS[at % LINE_COLOURS.length] ?? MUTED;
  const isShaded = backTestedThrough && backTestedThrough >= first;
  const keys = lines.map((line, at) => ({ label: line.label, colour: colourOf(at) }));
  const values = points.map(({ value }) => value);
  const frame = frameOf(chart, values, {
    keys: isShaded ? [...keys, BACK_TESTED] : keys,
    isPercent,
  });
  const share = (date: CalendarDate) => daysBetween(first, date) / (daysBetween(first, last) || 1);
  const x = (date: CalendarDate) => frame.left + share(date) * (frame.right - frame.left);
  const paths = lines.map((line, at) => {
    const steps = line.points.map(
      ({ date, value }) => `${rounded(x(date))} ${rounded(frame.y(value))}`,
    );
    const stroke = { stroke: colourOf(at), 'stroke-width': 1.1, 'stroke-linejoin': 'round' };
    return steps.length > 0
      ? element('path', { d: `M${steps.join('L')}`, fill: 'none', ...stroke })
      : '';
  });
  return svgOf(chart, chart.title, [
    frame.markup,
    isShaded ? shadeUntil(frame, Math.min(x(backTestedThrough), frame.right)) : '',
    ...paths.reverse(),
    ...dateAxisOf(frame, first, last, x),
  ]);
}

function shadeUntil({ left, top, bottom }: Frame, until: number): string {
  const area = { x: left, y: top, width: until - left, height: bottom - top };
  return element('rect', { ...area, fill: MUTED, 'fill-opacity': '0.14' });
}

/** A label near an end of the axis moves inwards, so that it is not cut off. */
function dateAxisOf(
  { left, right, bottom }: Frame,
  first: CalendarDate,
  last: CalendarDate,
  x: (date: CalendarDate) => number,
): string[] {
  const room = Math.max(2, Math.floor((right - left) / DATE_LABEL_WIDTH));
  return dateTicksOf(first, last, room).flatMap(({ date, text }) => {
    const half = widthOf(text) / 2;
    const centre = Math.max(half, Math.min(x(date), right - half));
    const tick = element('path', { d: `M${rounded(x(date))} ${bottom}v3`, stroke: MUTED });
    return [tick, label(text, centre, bottom + 12, 'middle')];
  });
}

function dateTicksOf(first: CalendarDate, last: CalendarDate, room: number) {
  const days = daysBetween(first, last);
  if (days < 90) {
    const step = Math.max(1, Math.ceil(days / (room - 1)));
    const dates = Array.from({ length: Math.floor(days / step) + 1 }, (_, at) =>
      addDays(first, at * step),
    );
    return dates.map((date) => ({ date, text: formatDay(date) }));
  }
  const months = MONTH_STEPS.find((step) => days / 30.4 / step <= room) ?? 1200;
  const ticks = [];
  for (let date = dateOf(yearOf(first), 1, 1); date <= last; date = addMonths(date, months)) {
    const text = months >= 12 ? String(yearOf(date)) : formatMonth(date);
    if (date >= first) ticks.push({ date, text });
  }
  return ticks;
}
