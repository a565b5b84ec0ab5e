import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { ChangeEvent } from 'react';
import type { Fault } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { capitalised } from '../../format/words.js';
import { type CommonKey, commonKeysOf } from './common-keys.js';
import type { WrittenDefinitions } from './written-definitions.js';

interface Props {
  written: WrittenDefinitions;
  /** Of the definition in the text. */
  position: number;
  faults: readonly Fault[];
  onChange: (text: string) => void;
}

/** Fields for the common keys. They keep no state: each reads the text, and rewrites it. */
export function KeyForm({ written, position, faults, onChange }: Props) {
  const calendars = useGet('/v1/calendars', {}).data?.items ?? [];
  const calendarChoices = Object.fromEntries(calendars.map(({ name }) => [name, name]));
  const places = [written.ids[position] ?? '', `definition ${position + 1}`];

  function fieldOf(key: CommonKey) {
    const { path, label, fallback, isOptional } = key;
    const value = written.textAt(position, path);
    const fault = faults.find(({ place }) => places.some((each) => place === `${each} ${path}`));
    const common = {
      label,
      error: fault && capitalised(fault.cause),
      onChange({
        currentTarget: { value: next },
      }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) {
        const own = { [path]: next === '' && isOptional ? undefined : next };
        const changes = key.changes?.(next, (each) => written.has(position, each)) ?? own;
        onChange(written.with(position, changes));
      },
    };
    const choices = path === 'calendar' ? calendarChoices : key.choices;
    if (choices) {
      const chosen = value ?? fallback ?? '';
      const all = { ...choices, [chosen]: choices[chosen] ?? chosen };
      const data = Object.entries(all).map(([each, text]) => ({ value: each, label: text }));
      return <NativeSelect key={path} {...common} data={data} value={chosen} />;
    }
    return (
      <TextInput
        key={path}
        {...common}
        type={key.isDate ? 'date' : 'text'}
        autoComplete="off"
        placeholder={fallback}
        value={value ?? ''}
      />
    );
  }

  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="xs">
      {commonKeysOf(written, position).map(fieldOf)}
    </SimpleGrid>
  );
}
