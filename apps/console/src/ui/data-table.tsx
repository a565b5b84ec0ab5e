import { Button, Center, Table, VisuallyHidden } from '@mantine/core';
import { type Key, type ReactNode, useState } from 'react';
import { Empty } from './notices.js';
import { Loaded, type Query } from './query-state.js';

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

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  /** `false` leaves a column out. */
  columns: readonly (Column<Row> | false)[];
  empty: ReactNode;
  /** Needed where a row holds a dialog, which must stay with its row when the list changes. */
  keyOf?: (row: Row) => Key;
  pageSize?: number;
}

const PAGE_SIZE = 100;

/** Draws a page of rows at a time, so that a list of thousands costs no more than a short one. */
export function DataTable<Row>({
  label,
  rows,
  columns,
  empty,
  keyOf,
  pageSize = PAGE_SIZE,
}: Props<Row>) {
  const [shown, setShown] = useState(pageSize);
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const present = columns.filter((column) => column !== false);
  const layout = ({ end, wide, words }: Column<Row>) => ({
    'data-end': end ? true : undefined,
    className: [wide && 'mantine-visible-from-sm', words && 'words'].filter(Boolean).join(' '),
  });
  return (
    <div>
      <div className="table" role="group" aria-label={label} tabIndex={0}>
        <Table fz="sm" verticalSpacing={6} borderColor="var(--line)" aria-label={label}>
          <Table.Thead>
            <Table.Tr>
              {present.map((column) => (
                <Table.Th key={column.title} {...layout(column)}>
                  {column.title || <VisuallyHidden>Actions</VisuallyHidden>}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.slice(0, shown).map((row, at) => (
              <Table.Tr key={keyOf?.(row) ?? at}>
                {present.map((column) => (
                  <Table.Td key={column.title} {...layout(column)}>
                    {column.cell(row)}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
      {rows.length > shown && (
        <More onClick={() => setShown(shown + PAGE_SIZE)}>
          Show more ({(rows.length - shown).toLocaleString('en')} left)
        </More>
      )}
    </div>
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
          <DataTable {...table} rows={rows} pageSize={Infinity} />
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
