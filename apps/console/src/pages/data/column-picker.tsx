import { Button, Group, NativeSelect, Stack, Table, TextInput } from '@mantine/core';
import { useState } from 'react';
import type { FileReading, UnknownLayout } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { wordsOf } from '../../format/words.js';
import { Loaded, Muted } from '../../ui/index.js';
import type { ReadOptions } from './read-options.js';

export type Layout = Pick<UnknownLayout, 'columns' | 'rows'>;
export type ColumnChoices = Pick<ReadOptions, 'column' | 'where'>;

const USUAL_FIELDS = ['date', 'symbol', 'close', 'volume', 'weight', 'series', 'ignore'];
const LABELS: Record<string, string> = {
  series: 'Closes of this symbol',
  ignore: 'Leave out',
};

/** The columns of a file that was read, for which the API gives no rows. */
export function layoutOf({ columns }: FileReading): Layout {
  const recognised = columns.recognised.map(({ header, as }) => ({ header, field: as }));
  return { columns: [...recognised, ...columns.ignored.map((header) => ({ header }))], rows: [] };
}

/** `close=PRC` as its two sides. Only the second can hold the sign too. */
function sidesOf(text: string): [string, string] {
  const at = text.indexOf('=');
  return [text.slice(0, at), text.slice(at + 1)];
}

function optionsOf(fields: readonly string[]) {
  const itemsOf = (values: readonly string[]) =>
    values.map((value) => ({ value, label: LABELS[value] ?? wordsOf(value) }));
  const others = fields.filter((field) => !USUAL_FIELDS.includes(field)).sort();
  return [
    { group: 'Usual', items: itemsOf(USUAL_FIELDS) },
    { group: 'Others', items: itemsOf(others) },
  ];
}

interface Props {
  layout: Layout;
  chosen: ColumnChoices;
  onChoose: (choices: ColumnChoices) => void;
}

/** The first rows of a file, with a choice of field over each column. */
export function ColumnPicker({ layout: { columns, rows }, chosen, onChoose }: Props) {
  const known = useGet('/v1/column-fields', {});
  const [fields, setFields] = useState(
    () => new Map(chosen.column?.map(sidesOf).map(([field, header]) => [header, field])),
  );
  const [values, setValues] = useState(() => new Map(chosen.where?.map(sidesOf)));

  function choose() {
    const filled = (choices: Map<string, string>) => [...choices].filter(([, text]) => text !== '');
    const keptAlike = (chosen.where ?? []).filter((text) => isUntouched(sidesOf(text)[0]));
    const changed = filled(values).filter(([header]) => !isUntouched(header));
    onChoose({
      column: filled(fields).map(([header, field]) => `${field}=${header}`),
      where: [...keptAlike, ...changed.map(([header, value]) => `${header}=${value}`)],
    });
  }

  /** A saved mapping may allow several values in a column, of which the box shows only the last. */
  function isUntouched(header: string): boolean {
    return new Map(chosen.where?.map(sidesOf)).get(header) === values.get(header);
  }

  return (
    <Loaded query={known}>
      {({ fields: all }) => (
        <Stack gap="xs">
          <Muted>
            Choose what each column holds. To keep only some rows, give the value that they have.
          </Muted>
          <div className="table" role="group" aria-label="Columns of the file" tabIndex={0}>
            <Table fz="sm" verticalSpacing={6} borderColor="var(--line)" aria-label="First rows">
              <Table.Thead>
                <Table.Tr>
                  {columns.map(({ header, field }, at) => (
                    <Table.Td key={at} miw={170}>
                      {header && (
                        <Stack gap={4}>
                          <NativeSelect
                            size="xs"
                            aria-label={`Field of ${header}`}
                            data={[
                              { value: '', label: unchosenLabel(field, fields.has(header)) },
                              ...optionsOf(all),
                            ]}
                            value={fields.get(header) ?? ''}
                            onChange={({ target }) =>
                              setFields(new Map(fields).set(header, target.value))
                            }
                          />
                          <TextInput
                            size="xs"
                            aria-label={`Only rows whose ${header} is`}
                            placeholder="Only rows with…"
                            value={values.get(header) ?? ''}
                            onChange={({ target }) =>
                              setValues(new Map(values).set(header, target.value))
                            }
                          />
                        </Stack>
                      )}
                    </Table.Td>
                  ))}
                </Table.Tr>
                <Table.Tr>
                  {columns.map(({ header }, at) => (
                    <Table.Th key={at}>{header || '(no header)'}</Table.Th>
                  ))}
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {rows.map((cells, row) => (
                  <Table.Tr key={row}>
                    {cells.map((cell, at) => (
                      <Table.Td key={at}>{cell}</Table.Td>
                    ))}
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
          </div>
          <Group justify="flex-end">
            <Button onClick={choose}>Read with these columns</Button>
          </Group>
        </Stack>
      )}
    </Loaded>
  );
}

/** What a column is taken for without a choice. After one, the API's answer no longer tells. */
function unchosenLabel(field: string | undefined, wasChosen: boolean): string {
  if (wasChosen) return 'Work it out';
  return field ? `${wordsOf(field)} (detected)` : 'Not read';
}
