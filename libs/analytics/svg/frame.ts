import { formatFigure, formatPercent } from '../figures.js';

// The charts use only attributes, and no style sheet or script, so a page and a PDF draw them alike.

export const LINE_COLOURS = ['#2856b6', '#b86e00', '#0b7f8a', '#7a4cc2', '#c23d86', '#13703f'];
export const MUTED = '#5b6472';
const GRID = '#e3e6eb';
const FONT_SIZE = 8;
/** An upper estimate, since no font is at hand to measure. */
const CHARACTER_WIDTH = 4.7;
const VALUE_TICKS = 5;
const LEGEND_LINE = 13;

export interface ChartSize {
  readonly width: number;
  readonly height: number;
}

export interface Key {
  readonly label: string;
  readonly colour: string;
}

/** The area inside the axes, and the markup of all that is around it but the horizontal axis. */
export interface Frame {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly y: (value: number) => number;
  readonly markup: string;
}

/** Makes any text safe as the content or the quoted attribute of an XML or HTML element. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]/gu, '')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function element(name: string, attributes: Record<string, string | number>, content = '') {
  const pairs = Object.entries(attributes).map(([key, value]) => {
    const text = typeof value === 'number' ? String(rounded(value)) : escapeMarkup(value);
    return ` ${key}="${text}"`;
  });
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

export const rounded = (coordinate: number) => Math.round(coordinate * 10) / 10;

export const widthOf = (text: string) => text.length * CHARACTER_WIDTH;

export function label(text: string, x: number, y: number, anchor: 'start' | 'middle' | 'end') {
  const attributes = { x, y, 'text-anchor': anchor, 'font-size': FONT_SIZE, fill: MUTED };
  return element('text', attributes, escapeMarkup(text));
}

export function svgOf({ width, height }: ChartSize, title: string, parts: readonly string[]) {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': title,
    'font-family': 'Roboto, sans-serif',
  };
  return element('svg', attributes, parts.join(''));
}

/** A legend above, and a value axis with round ticks that take in all of `values`. */
export function frameOf(
  { width, height }: ChartSize,
  values: readonly number[],
  { keys, isPercent }: { readonly keys: readonly Key[]; readonly isPercent: boolean },
): Frame {
  const { ticks, step } = ticksOf(values);
  const places = Math.max(0, -Math.floor(Math.log10(step * (isPercent ? 100 : 1)) + 1e-9));
  const textOf = (tick: number) => (isPercent ? formatPercent : formatFigure)(tick, places);
  const left = Math.max(...ticks.map((tick) => widthOf(textOf(tick)))) + 8;
  const right = width - 2;
  const legend = legendOf(keys, left, right);
  const top = legend.height + 6;
  const bottom = height - 16;
  const low = ticks[0] ?? 0;
  const high = ticks.at(-1) ?? 1;
  const y = (value: number) => bottom - ((value - low) / (high - low)) * (bottom - top);
  const axis = ticks.flatMap((tick) => [
    element('path', { d: `M${rounded(left)} ${rounded(y(tick))}H${right}`, stroke: GRID }),
    label(textOf(tick), left - 4, y(tick) + 3, 'end'),
  ]);
  return { left, right, top, bottom, y, markup: legend.markup + axis.join('') };
}

function ticksOf(values: readonly number[]) {
  const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const high = values.reduce((a, b) => Math.max(a, b), low);
  const rough = (high - low || Math.abs(high) / 10 || 0.05) / VALUE_TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first);
  return { step, ticks: Array.from({ length: count + 1 }, (_, at) => (first + at) * step) };
}

function legendOf(keys: readonly Key[], left: number, right: number) {
  let x = left;
  let y = FONT_SIZE;
  const parts = keys.flatMap(({ label: text, colour }) => {
    const width = widthOf(text) + 22;
    if (x > left && x + width > right) {
      x = left;
      y += LEGEND_LINE;
    }
    const swatch = element('rect', { x, y: y - 6, width: 7, height: 7, fill: colour });
    const name = label(text, x + 11, y, 'start');
    x += width;
    return [swatch, name];
  });
  return { markup: parts.join(''), height: keys.length > 0 ? y + 3 : 0 };
}
