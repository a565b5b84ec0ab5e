import { formatPercent, type Share } from '#analytics';
import { Decimal, sum, toText } from '#values';
import type { Content, Size, TableLayout } from './pdf.js';

export const ACCENT = '#2856b6';
export const MUTED = '#5b6472';
const RULE = '#e3e6eb';

export const MARGIN = 40;
/** A4, less the margins. */
export const WIDTH = 595 - 2 * MARGIN;
export const GAP = 20;

const MAX_SHARES = 11;
const MAX_SHARE_NAME_LENGTH = 28;
const BAR_WIDTH = 80;

const RULED: TableLayout = {
  hLineWidth: (at) => (at === 0 ? 0 : 0.5),
  vLineWidth: () => 0,
  hLineColor: () => RULE,
  paddingLeft: (at) => (at === 0 ? 0 : 3),
  paddingRight: () => 0,
  paddingTop: () => 2.5,
  paddingBottom: () => 2.5,
};

/** On one line and cut to a length, so that no name can push the factsheet onto a third page. */
export function clipped(text: string, length: number): string {
  const characters = Array.from(text.replace(/\s+/g, ' ').trim());
  const kept = characters.slice(0, length - 1).join('');
  return characters.length > length ? `${kept.trimEnd()}…` : characters.join('');
}

export function section(title: string, ...content: Content[]): Content {
  const heading: Content = {
    text: title,
    bold: true,
    fontSize: 10,
    color: ACCENT,
    margin: [0, 13, 0, 4],
  };
  return { stack: [heading, ...content], unbreakable: true };
}

export function table(widths: Size[], body: Content[][]): Content {
  return { table: { widths, body }, layout: RULED };
}

/** A header over rows, whose first `textColumns` hold words and the others figures. */
export function figureTable(widths: Size[], [header = [], ...rows]: string[][], textColumns = 1) {
  const cellOf = (text: string, at: number) =>
    ({ text, alignment: at < textColumns ? 'left' : 'right' }) as const;
  return table(widths, [
    header.map((text, at) => ({ ...cellOf(text, at), color: MUTED, fontSize: 7 })),
    ...rows.map((row) => row.map(cellOf)),
  ]);
}

/** A bar for each of the largest shares, and one for all the rest. */
export function shareBars(shares: readonly Share[]): Content {
  const rest = shares.length > MAX_SHARES ? shares.slice(MAX_SHARES - 1) : [];
  const shown = shares.slice(0, shares.length - rest.length);
  if (rest.length > 0) {
    const total = sum(rest.map(({ weight }) => new Decimal(weight)));
    shown.push({ name: `${rest.length} others`, weight: toText(total) });
  }
  const sizeOf = ({ weight }: Share) => Math.abs(Number(weight));
  const largest = Math.max(...shown.map(sizeOf)) || 1;
  const rows = shown.map((share): Content[] => {
    const w = (BAR_WIDTH * sizeOf(share)) / largest;
    const color = share.weight.startsWith('-') ? MUTED : ACCENT;
    return [
      clipped(share.name, MAX_SHARE_NAME_LENGTH),
      { canvas: [{ type: 'rect', x: 0, y: 1.5, w, h: 6, color }] },
      { text: formatPercent(share.weight, 1), alignment: 'right' },
    ];
  });
  return table(['*', BAR_WIDTH, 34], rows);
}
