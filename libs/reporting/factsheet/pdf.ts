import { createRequire } from 'node:module';
import path from 'node:path';
import { lazy } from '#values';

// The part of pdfmake that is used. Its published types would give the whole server a browser's globals.

export type Size = number | '*' | 'auto';

interface Style {
  readonly bold?: boolean;
  readonly fontSize?: number;
  readonly color?: string;
  readonly alignment?: 'left' | 'right';
  /** Left, top, right and bottom, in points. */
  readonly margin?: readonly [number, number, number, number];
  readonly width?: Size;
}

export type TableLayout = Record<
  'hLineWidth' | 'vLineWidth' | `padding${'Left' | 'Right' | 'Top' | 'Bottom'}`,
  (at: number) => number
> & { hLineColor: () => string };

type Rectangle = { type: 'rect'; color: string } & Record<'x' | 'y' | 'w' | 'h', number>;

type Block =
  | { text: string }
  | { svg: string }
  | { canvas: Rectangle[] }
  | { stack: Content[]; unbreakable?: boolean }
  | { columns: Content[]; columnGap?: number }
  | { table: { widths: Size[]; body: Content[][] }; layout: TableLayout };

export type Content = string | (Block & Style);

export interface PdfDocument {
  readonly pageSize: 'A4';
  readonly pageMargins: Style['margin'];
  readonly language: string;
  readonly info: { title: string; creator: string; creationDate: Date };
  readonly defaultStyle: Style;
  readonly footer: (page: number, count: number) => Content;
  readonly content: Content[];
}

interface Pdfmake {
  setFonts(fonts: Record<string, Record<'normal' | 'bold', string>>): void;
  setUrlAccessPolicy(allows: (url: string) => boolean): void;
  setLocalAccessPolicy(allows: (file: string) => boolean): void;
  createPdf(document: PdfDocument): { getBuffer(): Promise<Buffer> };
}

/** It is slow to load, and most processes never need it. It may read its fonts and nothing else. */
const printer = lazy(() => {
  const require = createRequire(import.meta.url);
  const pdfmake = require('pdfmake') as Pdfmake;
  const root = path.dirname(require.resolve('pdfmake/package.json'));
  const fileOf = (style: string) => path.join(root, 'fonts', 'Roboto', `Roboto-${style}.ttf`);
  const Roboto = { normal: fileOf('Regular'), bold: fileOf('Medium') };
  pdfmake.setFonts({ Roboto });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((file) => Object.values(Roboto).includes(file));
  return pdfmake;
});

export function pdfOf(document: PdfDocument): Promise<Buffer> {
  return printer().createPdf(document).getBuffer();
}
