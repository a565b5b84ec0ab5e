import type { Engine } from '#engines';
import { InputError } from '#values';

// The columns of published files. A calculation pins their version, so that its files keep their bytes.
// Downstream systems rely on the columns and their order, and docs/downstream.md describes each.

export const FILE_KINDS = ['levels', 'close', 'open', 'events', 'pro-forma'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

type Columns = Readonly<Record<FileKind, readonly string[]>>;

const KEY = ['date', 'index', 'version'];
const PRICED = ['symbol', 'name', 'isin', 'currency', 'price', 'fx'];
const CARRIED = ['carried', 'carriedFrom'];

function firstVersion(held: readonly string[]): Columns {
  const holding = [...PRICED, ...held, ...CARRIED];
  return {
    levels: ['date', 'index', 'level', 'version', 'name', 'currency', 'backTested', 'carried'],
    close: [...KEY, ...holding],
    open: [...KEY, 'openDate', ...holding],
    events: [...KEY, 'exDate', 'symbol', 'name', 'isin', 'type', 'amount', 'ratio', 'otherSymbol'],
    'pro-forma': [...KEY, 'determinationDate', 'effectiveDate', ...holding],
  };
}

const FIRST_VERSION: Readonly<Record<Engine['layout'], Columns>> = {
  basket: firstVersion(['shares', 'weight', 'divisor', 'tos', 'iwf', 'awf']),
  strategy: firstVersion(['units', 'exposure']),
};

/**
 * One entry for each version after the first, with the columns that it appends to each kind of file.
 * A released entry is never edited. Any other change of bytes needs an entry too, which may be empty,
 * and a branch on `pins.layoutVersion` where the files are rendered.
 */
export const LAYOUT_REVISIONS: readonly Partial<Columns>[] = [
  { events: ['currency'] },
  { close: ['expertPrice'], open: ['expertPrice'], 'pro-forma': ['expertPrice'] },
];

/** From this version on, the files show no extraordinary event that the committee has yet to approve. */
export const HIDES_UNAPPROVED_EVENTS_FROM = 3;

export function latestLayoutVersion(): number {
  return 1 + LAYOUT_REVISIONS.length;
}

export function columnsOf(layout: Engine['layout'], version: number, kind: FileKind): string[] {
  if (version > latestLayoutVersion()) {
    throw new InputError(
      `these files have layout version ${version}, and this Indexdesk has versions up to ` +
        `${latestLayoutVersion()}. Upgrade Indexdesk.`,
    );
  }
  const added = LAYOUT_REVISIONS.slice(0, version - 1).flatMap((revision) => revision[kind] ?? []);
  return [...FIRST_VERSION[layout][kind], ...added];
}
