import { entryOf, LimitError, plural } from '#values';
import { MAX_COLUMNS, MAX_SECTIONS, MAX_TITLE_ROWS } from '../limits.js';
import type { Row, Table } from '../tables/table.js';
import { headerKeyOf } from './header.js';
import { type Column, columnOf, datesOf, type Layout } from './layout.js';
import { listOf } from './refusal.js';
import { isNumber } from './samples.js';
import { securityIn, startsWithDate } from './stacked.js';

// A file may be several tables, one under another, each with a heading and a header of its own: a
// fund's holdings by asset class, or Bloomberg's history by security. They are read as one table, in
// which the heading is one more column.

interface SectionRule {
  /** The column that every section's header has. */
  readonly key: Column;
  /** The field that the headings give. */
  readonly field: 'assetClass' | 'symbol';
  isData(row: Row): boolean;
  titleOf(headings: readonly Row[]): string | undefined;
}

interface Section {
  readonly header: Row;
  readonly headings: readonly Row[];
  readonly title: string | undefined;
}

const HEADING = 'Section';

const keyOfColumn = (cell: string) => headerKeyOf(cell) || cell;

/** A heading of one word in capitals is a symbol too. */
function symbolIn(headings: readonly Row[]): string | undefined {
  const [only = '', other] = headings.at(-1)?.cells.filter(Boolean) ?? [];
  const isSymbol = other === undefined && /^[A-Z^][A-Z\d.=-]*$/.test(only);
  return headings.map(securityIn).findLast(Boolean) ?? (isSymbol ? only : undefined);
}

function ruleFor({ head }: Table, layout: Layout): SectionRule | undefined {
  const weight = columnOf(layout, 'weight');
  if (weight && !columnOf(layout, 'index')) {
    return {
      key: weight,
      field: 'assetClass',
      isData: ({ cells }) =>
        cells.filter(Boolean).length > 2 || cells.some((cell) => isNumber(cell.replace('<', ''))),
      titleOf: (headings) => headings.at(-1)?.cells.find(Boolean),
    };
  }
  const date = columnOf(layout, 'date');
  const isOfOne =
    layout.kind === 'observations' && !columnOf(layout, 'symbol') && datesOf(layout).length === 1;
  const titles = head.filter(({ number }) => number < layout.header.number);
  if (!date || !isOfOne || symbolIn(titles) === undefined) return undefined;
  return {
    key: date,
    field: 'symbol',
    isData: (row) => startsWithDate(row) || row.cells.some(isNumber),
    titleOf: symbolIn,
  };
}

async function sectionsOf(name: string, table: Table, layout: Layout, rule: SectionRule) {
  const key = keyOfColumn(rule.key.header);
  const isHeader = (row: Row) =>
    !/^\d/.test(row.cells[rule.key.at] ?? '') &&
    row.cells.some((cell) => keyOfColumn(cell) === key);
  const sections: Section[] = [];
  let headings: Row[] = [];
  for await (const rows of table.rows()) {
    for (const row of rows) {
      if (row.number < layout.header.number) headings.push(row);
      else if (row.number === layout.header.number || isHeader(row)) {
        const header = sections.length === 0 ? layout.header : row;
        if (sections.push({ header, headings, title: rule.titleOf(headings) }) > MAX_SECTIONS) {
          throw new LimitError(`${name} is over the limit of ${MAX_SECTIONS} sections. Split it.`);
        }
        headings = [];
      } else if (rule.isData(row)) headings = [];
      else if (headings.length < MAX_TITLE_ROWS) headings.push(row);
    }
  }
  return sections;
}

/** The header of the one table, which has each column of any section once. */
class JoinedHeader {
  readonly cells: string[] = [];
  private readonly places = new Map<string, number>();

  /** Where each of a section's columns stands in it. */
  add({ cells }: Row): number[] {
    const counts = new Map<string, number>();
    return cells.map((cell) => {
      const key = keyOfColumn(cell);
      const count = (counts.get(key) ?? 0) + 1;
      counts.set(key, count);
      return entryOf(this.places, `${count} ${key}`, () => this.cells.push(cell) - 1);
    });
  }
}

function realigned(row: Row, places: readonly number[], width: number, title: string): Row {
  const cells = Array.from({ length: width + 1 }, (_, at) => (at === width ? title : ''));
  const numeric: boolean[] = [];
  // A cell beyond its header goes beyond the joined one too, where it is reported.
  const placeOf = (at: number) => places[at] ?? width + 1 + at - places.length;
  row.cells.forEach((cell, at) => {
    cells[placeOf(at)] = cell;
    numeric[placeOf(at)] = row.numeric?.[at] ?? false;
  });
  const { number, uncalculated } = row;
  return {
    number,
    cells,
    numeric,
    ...(uncalculated && { uncalculated: uncalculated.map(placeOf) }),
  };
}

/** The file as one table, if it has several sections. Any other comes back as it is. */
export async function joinSections(
  name: string,
  { table, layout }: { table: Table; layout: Layout },
): Promise<{ table: Table; layout: Layout }> {
  const rule = ruleFor(table, layout);
  const sections = rule ? await sectionsOf(name, table, layout, rule) : [];
  const titles = [...new Set(sections.flatMap(({ title }) => title ?? []))];
  const hasHeadings = sections.slice(1).some(({ title }) => title !== undefined);
  if (!rule || !hasHeadings) return { table, layout };

  const joined = new JoinedHeader();
  const starts = new Map(
    sections.map(({ header, title }) => [header.number, { title, places: joined.add(header) }]),
  );
  const { cells } = joined;
  if (cells.length > MAX_COLUMNS) {
    throw new LimitError(`${name} is over the limit of ${MAX_COLUMNS} columns. Split it.`);
  }
  // A heading that is not understood stays, and is reported as a row that is no data.
  const understood = sections.slice(1).filter(({ title }) => title !== undefined);
  const headingRows = new Set(
    understood.flatMap(({ headings }) => headings.map(({ number }) => number)),
  );
  async function* rows(rule: SectionRule) {
    let places: readonly number[] | undefined;
    let title = '';
    for await (const batch of table.rows()) {
      yield batch.flatMap((row) => {
        const start = starts.get(row.number);
        places = start?.places ?? places;
        title = start?.title ?? title;
        if (start ?? headingRows.has(row.number)) return [];
        return places && rule.isData(row) ? realigned(row, places, cells.length, title) : row;
      });
    }
  }
  const heading: Column = {
    at: cells.length,
    header: HEADING,
    name: rule.field,
    type: 'text',
    isPercent: false,
  };
  const note = `read ${plural(sections.length, 'section')} as one table: ${listOf(titles)}`;
  return {
    table: { ...table, rows: () => rows(rule) },
    layout: {
      ...layout,
      header: { number: layout.header.number, cells: [...cells, HEADING] },
      columns: columnOf(layout, rule.field) ? layout.columns : [...layout.columns, heading],
      notes: [...(layout.notes ?? []), note],
    },
  };
}
