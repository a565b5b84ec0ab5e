import { InputError } from '#values';
import { excerpt } from '../faults.js';
import { MAX_TITLE_ROWS } from '../limits.js';
import { optionName, type ReadOptions } from '../options.js';
import type { Row, Table } from '../tables/table.js';
import { Header } from './header.js';
import { type Candidate, columnOf, isDated, type Layout } from './layout.js';
import { Mapping } from './mapping.js';
import type { Recogniser } from './recognise.js';
import { likeliestHeader, noHeader, refusalOf, rowsUnder, unknownKind } from './refusal.js';
import { isNumber } from './samples.js';
import { stackedHeader } from './stacked.js';

/** A fund's holdings have no dates, and may have another header further down. */
function isWeighted(candidate: Candidate, { cells }: Row): boolean {
  const weight = columnOf(candidate, 'weight');
  return !candidate.missing?.length && isNumber(cells[weight?.at ?? -1] ?? '');
}

/** Titles may hold a known word too, so the header is the best row before the data starts. */
function headerOf(
  { head }: Table,
  recogniser: Recogniser,
  mapping: Mapping,
  options: ReadOptions,
): Candidate | undefined {
  const recognise = (row: Row, below: readonly Row[]) =>
    recogniser.recognise(new Header(row, mapping.fieldsIn(row)), below, options);
  const stacked = recogniser.takesSeveralRows && stackedHeader(head, mapping, recognise);
  if (stacked) return stacked;
  let best: Candidate | undefined;
  for (const [at, row] of head.slice(0, MAX_TITLE_ROWS + 1).entries()) {
    if (best && (isDated(best, row) || isWeighted(best, row))) break;
    const candidate = recognise(row, head.slice(at + 1));
    if (candidate && candidate.score > (best?.score ?? 0)) best = candidate;
  }
  return best;
}

/** Picks the separator or sheet under which the file has a header. */
export function findLayout(
  name: string,
  tables: readonly Table[],
  recogniser: Recogniser,
  options: ReadOptions,
): { table: Table; layout: Layout } {
  const mapping = new Mapping(options);
  const found = tables.flatMap((table) => {
    const candidate = headerOf(table, recogniser, mapping, options);
    return candidate ? [{ table, candidate }] : [];
  });
  const [best] = found.toSorted((a, b) => b.candidate.score - a.candidate.score);
  if (!best) {
    const likeliest = likeliestHeader(tables);
    if (!likeliest) throw noHeader(name, tables, recogniser.expected);
    const { table, row } = likeliest;
    const guess = recogniser.guess(new Header(row, mapping.fieldsIn(row)), rowsUnder(table, row));
    throw unknownKind(name, table, guess);
  }
  const { table, candidate } = best;
  if (table.format === 'xlsx' && found.length > 1) {
    const sheets = found.map((each) => excerpt(each.table.sheet ?? '')).join(', ');
    throw new InputError(
      `${name} has data on several sheets: ${sheets}. Choose with ${optionName('sheet', 'NAME')}.`,
    );
  }
  if (candidate.fault ?? candidate.missing?.length) throw refusalOf(name, table, candidate);
  return { table, layout: { ...candidate, filters: mapping.filtersIn(candidate.header) } };
}
