import { type CalendarDate, Decimal, monthOf, toText, yearOf } from '#values';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** With thousands marked and a true minus sign. A figure that is not defined is a dash. */
export function formatFigure(value: string | number | null | undefined, places = 2): string {
  if (value === null || value === undefined) return '–';
  const [whole = '', fraction] = toText(new Decimal(value), places).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',').replace('-', '−');
  return fraction ? `${grouped}.${fraction}` : grouped;
}

/** 0.1234 is "12.34%". */
export function formatPercent(fraction: string | number | null | undefined, places = 2): string {
  if (fraction === null || fraction === undefined) return '–';
  return `${formatFigure(toText(new Decimal(fraction).times(100)), places)}%`;
}

/** "Mar 2024" */
export function formatMonth(date: CalendarDate): string {
  return `${MONTHS[monthOf(date) - 1] ?? ''} ${yearOf(date)}`;
}

/** "1 Mar 2024" */
export function formatDay(date: CalendarDate): string {
  return `${Number(date.slice(8))} ${formatMonth(date)}`;
}
