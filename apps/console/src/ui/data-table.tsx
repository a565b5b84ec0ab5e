import { Box, Button, Center, Table } from '@mantine/core';
import { type Key, type ReactNode, useState } from 'react';
import { ColumnHeading } from './column-heading.js';
import { Empty } from './notices.js';
import { Muted } from './page.js';
import { Loaded, type Query } from './query-state.js';
import { nextSort, type Sort, sortedRows, sortKeyOf } from './sorting.js';

export interface Column<Row> {
  /** Empty for a column of buttons. */
  readonly title: string;
  readonly cell: (row: Row) => ReactNode;
  /** Aligned to the end, as figures are. */
  readonly end?: boolean;
  /** Holds sentences, which need room. */
  readonly words?: boolean;
  /** Left out on a phone. */
  readonly wide?: boolean;
}

/** Which columns sort, and which does now. */
export interface Sorting {
  readonly titles: readonly string[];
  readonly sort: Sort | undefined;
  readonly onSort: (sort: Sort | undefined) => void;
}

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  /** `false` leaves a column out. */
  columns: readonly (Column<Row> | false)[];
  empty: ReactNode;
  /** Needed where a row holds a dialog, which must stay with its row when the list changes. */
  keyOf?: (row: Row) => Key;
  pageSize?: number;
  /** Stays last, however the rest is sorted. */
  total?: Row;
  /** For rows that the server sorts. Without it the table sorts them, by what its cells hold. */
  sorting?: Sorting;
  /** The list has more rows than these. */
  isPartial?: boolean;
}

const PAGE_SIZE = 100;

const ARIA_SORTS = { asc: 'ascending', desc: 'descending' } as const;

const layoutOf = <Row,>({ end, wide, words }: Column<Row>) => ({
  'data-end': end ? true : undefined,
  className: [wide && 'mantine-visible-from-sm', words && 'words'].filter(Boolean).join(' '),
});

function useOwnSorting<Row>(rows: readonly Row[], columns: readonly Column<Row>[]) {
  const [sort, onSort] = useState<Sort>();
  const sample = rows.length > 1 ? rows.slice(0, PAGE_SIZE) : [];
  const titles = columns
    .filter(({ cell }) => sample.some((row) => sortKeyOf(cell(row)) !== undefined))
    .map(({ title }) => title);
  const column = columns.find(({ title }) => title === sort?.by);
  const sorted =
    sort && column ? sortedRows(rows, (row) => sortKeyOf(column.cell(row)), sort.order) : rows;
  return { sorted, sorting: { titles, sort, onSort } };
}

/** Draws a page of rows at a time, so that a list of thousands costs no more than a short one. */
export function DataTable<Row>(props: Props<Row>) {
  const { label, rows, empty, keyOf, total, isPartial, pageSize = PAGE_SIZE } = props;
  const [shown, setShown] = useState(pageSize);
  const columns = props.columns.filter((column) => column !== false);
  const own = useOwnSorting(rows, columns);
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const drawn = own.sorted.slice(0, shown).concat(total ? [total] : []);
  return (
    <div>
      <div className="table" role="group" aria-label={label} tabIndex={0}>
        <Table fz="sm" verticalSpacing={6} borderColor="var(--line)" aria-label={label}>
          <Headings columns={columns} sorting={props.sorting ?? own.sorting} />
          <Table.Tbody>
            {drawn.map((row, at) => (
              <Table.Tr key={keyOf?.(row) ?? at}>
                {columns.map((column) => (
                  <Table.Td key={column.title} {...layoutOf(column)}>
                    {column.cell(row)}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
      {isPartial && own.sorting.sort && (
        <Box px="md" pt="xs">
          <Muted>Only these {rows.length} rows are sorted. The list has more.</Muted>
        </Box>
      )}
      {rows.length > shown && (
        <More onClick={() => setShown(shown + PAGE_SIZE)}>
          Show more ({(rows.length - shown).toLocaleString('en')} left)
        </More>
      )}
    </div>
  );
}

function Headings<Row>(props: { columns: readonly Column<Row>[]; sorting: Sorting }) {
  const { titles, sort, onSort } = props.sorting;
  return (
    <Table.Thead>
      <Table.Tr>
        {props.columns.map((column) => {
          const { title } = column;
          const order = sort?.by === title ? sort.order : undefined;
          return (
            <Table.Th key={title} aria-sort={order && ARIA_SORTS[order]} {...layoutOf(column)}>
              <ColumnHeading
                title={title}
                order={order}
                onSort={titles.includes(title) ? () => onSort(nextSort(sort, title)) : undefined}
              />
            </Table.Th>
          );
        })}
      </Table.Tr>
    </Table.Thead>
  );
}

interface Pages<Row> extends Query<readonly Row[]> {
  readonly hasNextPage: boolean;
  readonly isFetchingNextPage: boolean;
  readonly fetchNextPage: () => unknown;
}

/** A table of a list that the API gives a page at a time. */
export function PagedTable<Row>({
  query,
  ...table
}: Omit<Props<Row>, 'rows'> & { query: Pages<Row> }) {
  return (
    <Loaded query={query}>
      {(rows) => (
        <>
          <DataTable {...table} rows={rows} pageSize={Infinity} isPartial={query.hasNextPage} />
          {query.hasNextPage && (
            <More loading={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
              Show more
            </More>
          )}
        </>
      )}
    </Loaded>
  );
}

export function More(props: { onClick: () => void; loading?: boolean; children: ReactNode }) {
  return (
    <Center p="xs">
      <Button variant="default" size="xs" {...props} />
    </Center>
  );
}
