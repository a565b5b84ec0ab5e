import { Checkbox, Divider, SimpleGrid } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Source } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { ChoiceField, Field, type FormValues, LongField } from '../../ui/index.js';
import {
  CONNECTION_LABELS,
  ConnectionFields,
  connectionOf,
  CredentialField,
} from '../admin/connection.js';
import { DATE_ORDER_CHOICES, DECIMAL_MARK_CHOICES } from '../data/read-options.js';

export const SOURCE_LABELS = { ...CONNECTION_LABELS, http: 'HTTPS address' };

const TYPES = Object.entries(SOURCE_LABELS).map(([value, label]) => ({ value, label }));
const TWO_COLUMNS = { cols: { base: 1, xs: 2 }, spacing: 'sm' };

interface Saved {
  saved?: Source | undefined;
}

/** What can be changed later. A field that the form does not show is left out. */
export function settingsOf(values: FormValues) {
  const whole = (name: string) => (values.optional(name) ? Number(values.text(name)) : undefined);
  const lines = (name: string) =>
    values
      .text(name)
      .split(/\s*\n\s*/)
      .filter(Boolean);
  return {
    name: values.optional('name'),
    ...connectionOf(values),
    url: values.optional('url'),
    authorization: values.optional('authorization'),
    pattern: values.optional('pattern'),
    everySeconds: whole('everySeconds'),
    settleSeconds: whole('settleSeconds'),
    expectedBy: values.text('expectedBy'),
    calendar: values.optional('calendar'),
    timeZone: values.text('timeZone'),
    lagDays: whole('lagDays'),
    mapping: values.text('mapping'),
    options: {
      column: lines('column'),
      where: lines('where'),
      dateOrder: values.optional('dateOrder') as Source['options']['dateOrder'],
      decimalMark: values.optional('decimalMark') as Source['options']['decimalMark'],
      symbol: values.optional('symbol'),
      index: values.optional('index'),
      sheet: values.optional('sheet'),
      encoding: values.optional('encoding'),
      rescale: values.has('rescale') || undefined,
    },
    tolerance: values.optional('tolerance'),
    waitSeconds: whole('waitSeconds'),
    fallback: values.has('tolerance') ? values.has('fallback') : undefined,
    paused: values.has('paused'),
  };
}

export function newSourceOf(values: FormValues) {
  const type = values.text('type') as Source['type'];
  return {
    ...settingsOf(values),
    name: values.text('name'),
    type,
    checks: values.optional('checks'),
  };
}

/** `children` stand under the connection's fields. `others` are the sources that a new one may check. */
export function SourceFields({
  saved,
  others = [],
  children,
}: Saved & { others?: readonly Source[]; children: ReactNode }) {
  const [type, setType] = useState<string>(saved?.type ?? 'folder');
  return (
    <>
      <SimpleGrid {...TWO_COLUMNS}>
        <Field name="name" label="Name" defaultValue={saved?.name} />
        <ChoiceField
          name="type"
          label="Type"
          data={TYPES}
          value={type}
          disabled={saved !== undefined}
          onChange={(event) => setType(event.currentTarget.value)}
        />
      </SimpleGrid>
      <ConnectionFields type={type} saved={saved} />
      {type === 'http' ? (
        <HttpFields saved={saved} />
      ) : (
        <Field
          name="pattern"
          label="File names"
          description="With * and ?, or with a date, as in prices-{YYYYMMDD}.csv."
          defaultValue={saved?.pattern ?? '*'}
        />
      )}
      {children}
      <ScheduleFields saved={saved} />
      <ReadingFields saved={saved} />
      <CheckFields saved={saved} others={others} />
      <Checkbox name="paused" label="Paused" defaultChecked={saved?.paused} />
    </>
  );
}

function HttpFields({ saved }: Saved) {
  return (
    <>
      <Field
        name="url"
        label="Address"
        description="Of one file. It may hold a date, as {YYYYMMDD}."
        placeholder="https://"
        defaultValue={saved?.url}
      />
      <CredentialField name="authorization" label="Authorization header" saved={saved} />
    </>
  );
}

function ScheduleFields({ saved }: Saved) {
  const number = (name: 'everySeconds' | 'settleSeconds' | 'lagDays', usual: number) => ({
    name,
    type: 'number',
    defaultValue: saved?.[name] ?? usual,
  });
  return (
    <>
      <Divider label="Schedule" labelPosition="left" />
      <SimpleGrid {...TWO_COLUMNS}>
        <Field {...number('everySeconds', 60)} label="Seconds between polls" />
        <Field {...number('settleSeconds', 5)} label="Seconds that a file must stay unchanged" />
        <Field
          name="expectedBy"
          label="Expected by"
          optional
          placeholder="18:00"
          defaultValue={saved?.expectedBy}
        />
        <Field
          name="timeZone"
          label="Time zone"
          optional
          placeholder="The calendar's"
          defaultValue={saved?.timeZone}
        />
        <Field name="calendar" label="Calendar" defaultValue={saved?.calendar ?? 'WEEKDAYS'} />
        <Field {...number('lagDays', 0)} label="Business days by which a name's date lags" />
      </SimpleGrid>
    </>
  );
}

function ReadingFields({ saved }: Saved) {
  const stored = useGet('/v1/column-mappings', {}).data?.items.map(({ name }) => name) ?? [];
  const mappings = [...new Set(['', saved?.mapping ?? '', ...stored])];
  const { column, where, rescale, ...options } = saved?.options ?? {};
  const field = (name: keyof typeof options) => ({
    name,
    optional: true,
    defaultValue: options[name],
  });
  return (
    <>
      <Divider label="Reading" labelPosition="left" />
      <SimpleGrid {...TWO_COLUMNS}>
        <ChoiceField
          name="mapping"
          label="Saved column mapping"
          optional
          data={mappings.map((value) => ({ value, label: value || 'None' }))}
          defaultValue={saved?.mapping}
        />
        <Field {...field('sheet')} label="Sheet of a workbook" />
        <ChoiceField {...field('dateOrder')} label="Dates" data={DATE_ORDER_CHOICES} />
        <ChoiceField {...field('decimalMark')} label="Decimal mark" data={DECIMAL_MARK_CHOICES} />
        <Field {...field('symbol')} label="Symbol of a single series" />
        <Field {...field('index')} label="Index of a rebalance" />
        <LongField
          name="column"
          label="Columns"
          optional
          rows={2}
          placeholder="FIELD=HEADER on each line"
          defaultValue={column?.join('\n')}
        />
        <LongField
          name="where"
          label="Rows to keep"
          optional
          rows={2}
          placeholder="HEADER=VALUE on each line"
          defaultValue={where?.join('\n')}
        />
        <Field {...field('encoding')} label="Encoding" placeholder="windows-1252" />
      </SimpleGrid>
      <Checkbox
        name="rescale"
        defaultChecked={rescale}
        label="Leave out cash lines, and scale the weights to 100%"
      />
    </>
  );
}

function CheckFields({ saved, others }: Saved & { others: readonly Source[] }) {
  const [checks, setChecks] = useState(saved?.checks ?? '');
  const unchecked = others.filter(
    ({ id, checks }) => !checks && !others.some((other) => other.checks === id),
  );
  if (unchecked.length === 0 && !checks) return null;
  const choices = unchecked.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <>
      <Divider label="As a second source" labelPosition="left" />
      {!saved && (
        <ChoiceField
          name="checks"
          label="A check on"
          optional
          description="Its closes are then compared with that source's, and are not imported."
          data={[{ value: '', label: 'None' }, ...choices]}
          value={checks}
          onChange={(event) => setChecks(event.currentTarget.value)}
        />
      )}
      {checks && (
        <>
          <SimpleGrid {...TWO_COLUMNS}>
            <Field name="tolerance" label="Tolerance" defaultValue={saved?.tolerance ?? '0.5%'} />
            <Field
              name="waitSeconds"
              label="Seconds that the first waits for it"
              type="number"
              defaultValue={saved?.waitSeconds ?? 900}
            />
          </SimpleGrid>
          <Checkbox
            name="fallback"
            label="Use its closes where the first has none by the cut-off"
            defaultChecked={saved?.fallback}
          />
        </>
      )}
    </>
  );
}
