import uPlot from 'uplot';
import { formatDate, secondsOf } from '../format/dates.js';

/** The custom properties of base.css, in the order in which several lines take them. */
export const COLOURS = [
  'info',
  'teal',
  'warning',
  'violet',
  'good',
  'pink',
  'bad',
  'muted',
] as const;
export type Colour = (typeof COLOURS)[number];

export interface Line {
  readonly label: string;
  /** One for each date. Text is shown as it is, and becomes a float only to be drawn. */
  readonly values: readonly (string | number | null)[];
  readonly colour: Colour;
  readonly dashed?: boolean;
  readonly filled?: boolean;
}

export interface Marks {
  readonly label: string;
  readonly dates: readonly string[];
  readonly colour: Colour;
  /** A tick stands on the time axis, and a dot on the line. */
  readonly shape: 'tick' | 'dot';
}

export interface Drawing {
  readonly dates: readonly string[];
  readonly lines: readonly Line[];
  readonly marks?: readonly Marks[];
  readonly isPercent?: boolean;
}

const DAY = 86_400;
const STEPS = [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825, 3650].map((days) => days * DAY);
const FONT = '11px Inter, system-ui, sans-serif';
const FEW_POINTS = 12;
/** Room for "Sept 2024". A label is centred on its day, which may be the last. */
const DATE_LABEL_WIDTH = 64;
const DIGIT_WIDTH = 7;

const cssColour = (name: string) =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

export function dataOf({ dates, lines }: Drawing): uPlot.AlignedData {
  const numbers = lines.map(({ values }) =>
    values.map((value) => (value === null ? null : Number(value))),
  );
  return [dates.map(secondsOf), ...numbers];
}

export function optionsOf(drawing: Drawing): Omit<uPlot.Options, 'width' | 'height'> {
  const axis = { stroke: cssColour('muted'), font: FONT, ticks: { show: false } };
  const numbers = new Intl.NumberFormat('en', {
    style: drawing.isPercent ? 'percent' : 'decimal',
    maximumFractionDigits: 4,
  });
  const series = drawing.lines.map(({ colour, dashed, filled }) => ({
    stroke: cssColour(colour),
    fill: filled ? `${cssColour(colour)}1a` : undefined,
    width: 1.5,
    dash: dashed ? [5, 4] : undefined,
    points: { show: drawing.dates.length <= FEW_POINTS, size: 5, fill: cssColour(colour) },
  }));
  return {
    legend: { show: false },
    padding: [8, DATE_LABEL_WIDTH / 2, 0, 0],
    cursor: { y: false, drag: { x: true, y: false, dist: 8 } },
    scales: {
      x: {
        range: (_, min, max) => (drawing.dates.length > 1 ? [min, max] : [min - DAY, min + DAY]),
      },
    },
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), 'Etc/UTC'),
    series: [{}, ...series],
    axes: [
      {
        ...axis,
        size: 30,
        gap: 9,
        space: 72,
        incrs: STEPS,
        grid: { show: false },
        values: dateLabels,
      },
      {
        ...axis,
        size: valueAxisWidth,
        grid: { stroke: cssColour('line'), width: 1 },
        values: (_, ticks) => ticks.map((tick) => numbers.format(tick)),
      },
    ],
    plugins: [
      { hooks: { draw: (plot) => drawing.marks?.forEach((marks) => drawMarks(plot, marks)) } },
    ],
  };
}

/** uPlot also asks before it has any labels. */
function valueAxisWidth(_: uPlot, labels: string[] | null): number {
  return 20 + DIGIT_WIDTH * Math.max(5, ...(labels ?? []).map(({ length }) => length));
}

function dateLabels(_: uPlot, ticks: number[], _axis: number, _space: number, step: number) {
  const parts: Intl.DateTimeFormatOptions =
    step >= 365 * DAY
      ? { year: 'numeric' }
      : step >= 28 * DAY
        ? { month: 'short', year: 'numeric' }
        : { day: 'numeric', month: 'short' };
  return ticks.map((tick) => formatDate(new Date(tick * 1000).toISOString(), parts));
}

function drawMarks(plot: uPlot, { dates, colour, shape }: Marks): void {
  const { ctx, bbox } = plot;
  const pixel = devicePixelRatio;
  ctx.save();
  ctx.fillStyle = cssColour(colour);
  for (const seconds of dates.map(secondsOf)) {
    const x = Math.round(plot.valToPos(seconds, 'x', true));
    if (x < bbox.left - 1 || x > bbox.left + bbox.width + 1) continue;
    if (shape === 'tick') {
      ctx.fillRect(x, bbox.top + bbox.height - 6 * pixel, pixel, 6 * pixel);
      continue;
    }
    const at = plot.valToIdx(seconds);
    const value = plot.data
      .slice(1)
      .map((line) => line[at])
      .find((each) => typeof each === 'number');
    ctx.beginPath();
    ctx.arc(x, plot.valToPos(value ?? 0, 'y', true), 3 * pixel, 0, 2 * Math.PI);
    ctx.fill();
  }
  ctx.restore();
}
