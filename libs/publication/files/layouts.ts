export const FILE_KINDS = ['levels', 'close', 'open', 'events', 'pro-forma'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export const FILE_FORMATS = ['csv', 'json'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export const MANIFEST = 'manifest.json';
export type FileName = `${FileKind}.${FileFormat}` | typeof MANIFEST;

export const FILE_NAMES: readonly FileName[] = [
  ...FILE_KINDS.flatMap((kind) => FILE_FORMATS.map((format) => `${kind}.${format}` as const)),
  MANIFEST,
];

/** Named in each manifest. Raise it when the same pins would give other bytes. */
export const LAYOUT_VERSION = 1;

const KEY = ['date', 'index', 'version'];
const PRICED = ['symbol', 'name', 'isin', 'currency', 'price', 'fx'];
const CARRIED = ['carried', 'carriedFrom'];

function layout(held: readonly string[]): Readonly<Record<FileKind, readonly string[]>> {
  const holding = [...PRICED, ...held, ...CARRIED];
  return {
    levels: ['date', 'index', 'level', 'version', 'name', 'currency', 'backTested', 'carried'],
    close: [...KEY, ...holding],
    open: [...KEY, 'openDate', ...holding],
    events: [...KEY, 'exDate', 'symbol', 'name', 'isin', 'type', 'amount', 'ratio', 'otherSymbol'],
    'pro-forma': [...KEY, 'determinationDate', 'effectiveDate', ...holding],
  };
}

/** Downstream systems rely on these columns and their order. docs/downstream.md describes each. */
export const LAYOUTS = {
  basket: layout(['shares', 'weight', 'divisor', 'tos', 'iwf', 'awf']),
  strategy: layout(['units', 'exposure']),
};
