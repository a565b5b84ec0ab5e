import { type ChartSize, element, frameOf, label, LINE_COLOURS, MUTED, svgOf } from './frame.js';

export interface ColumnChart extends ChartSize {
  /** For those who cannot see the chart. It is not drawn. */
  readonly title: string;
  readonly categories: readonly string[];
  /** Each has a fraction, or null, for each category. */
  readonly series: readonly {
    readonly label: string;
    readonly values: readonly (number | null)[];
  }[];
}

const MAX_COLUMN_WIDTH = 22;

/** Percentages side by side for each category, as the text of an `svg` element. */
export function columnChartSvg(chart: ColumnChart): string {
  const { categories, series } = chart;
  const colourOf = (at: number) => LINE_COLOURS[at % LINE_COLOURS.length] ?? MUTED;
  const values = series.flatMap((each) => each.values).filter((value) => value !== null);
  const keys = series.map((each, at) => ({ label: each.label, colour: colourOf(at) }));
  const frame = frameOf(chart, [0, ...values], { keys, isPercent: true });
  const slot = (frame.right - frame.left) / categories.length;
  const width = Math.min(MAX_COLUMN_WIDTH, (slot * 0.7) / series.length);
  const groups = categories.flatMap((category, place) => {
    const centre = frame.left + slot * (place + 0.5);
    const columns = series.map((each, at) => {
      const value = each.values[place] ?? 0;
      const x = centre + width * (at - series.length / 2);
      const height = Math.abs(frame.y(value) - frame.y(0));
      const y = frame.y(Math.max(0, value));
      return element('rect', { x, y, width, height, fill: colourOf(at) });
    });
    return [...columns, label(category, centre, frame.bottom + 12, 'middle')];
  });
  return svgOf(chart, chart.title, [frame.markup, ...groups]);
}
