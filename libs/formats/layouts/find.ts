import { InputError } from '#values';
import { writtenDate } from '../cells/dates.js';
import { excerpt, NotATableError, quoted } from '../faults.js';
import { MAX_TITLE_ROWS } from '../limits.js';
import { optionName } from '../options.js';
import type { Row, Table } from '../tables/table.js';
import { anchorOf, type Layout } from './layout.js';
import type { Candidate, Recogniser } from './recognise.js';

/** Whether a row has a date where the layout has its dates. */
export function isDated(layout: Layout, row: Row): boolean {
  const anchor = anchorOf(layout);
  return anchor?.name !== 'symbol' && writtenDate(row.cells[anchor?.at ?? 0] ?? '') !== undefined;
}

/** Titles may hold a known word too, so the header is the best row before the data starts. */
function headerOf({ head }: Table, recognise: Recogniser): Candidate | undefined {
  let best: Candidate | undefined;
  for (const [at, row] of head.slice(0, MAX_TITLE_ROWS + 1).entries()) {
    if (best && isDated(best, row)) break;
    const candidate = recognise(row, head[at + 1], head[at + 2]);
    if (candidate && candidate.score > (best?.score ?? 0)) best = candidate;
  }
  return best;
}

/** Picks the separator or sheet under which the file has a header. `expected` describes one. */
export function findLayout(
  name: string,
  tables: readonly Table[],
  recognise: Recogniser,
  expected: string,
): { table: Table; layout: Layout } {
  const found = tables.flatMap((table) => {
    const layout = headerOf(table, recognise);
    return layout ? [{ table, layout }] : [];
  });
  const [best] = found.toSorted((a, b) => b.layout.score - a.layout.score);
  if (!best) {
    const first = tables[0]?.head[0]?.cells.join(tables[0].separator ?? ', ');
    const start = first === undefined ? 'It has no rows' : `It starts with ${quoted(first)}`;
    const isLong = tables.some(({ head }) => head.length > MAX_TITLE_ROWS + 1);
    const reach = isLong ? ` At most ${MAX_TITLE_ROWS} rows may stand above it.` : '';
    throw new NotATableError(
      `${name} has no header that names its columns. ${start}. ${expected}${reach}`,
    );
  }
  if (best.table.format === 'xlsx' && found.length > 1) {
    const sheets = found.map(({ table }) => excerpt(table.sheet ?? '')).join(', ');
    throw new InputError(
      `${name} has data on several sheets: ${sheets}. Choose with ${optionName('sheet', 'NAME')}.`,
    );
  }
  const { fault, header } = best.layout;
  if (fault) throw new InputError(`${name}, row ${header.number}: ${fault}.`);
  return best;
}
