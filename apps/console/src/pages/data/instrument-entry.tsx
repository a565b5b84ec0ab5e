import { SimpleGrid } from '@mantine/core';
import { api, type Instrument, type InstrumentDetails } from '../../api/client.js';
import { ChoiceField, Field, type FormValues } from '../../ui/index.js';
import { EntryDialog } from './entry-dialog.js';

const TEXTS = {
  name: 'Name',
  type: 'Type',
  currency: 'Currency',
  country: 'Country',
  issuer: 'Issuer',
  sector: 'Sector',
  industry: 'Industry',
  exchange: 'Exchange',
  root: 'Futures root',
  expiry: 'Futures expiry, as YYYY-MM-DD',
  calendar: 'Calendar',
  isin: 'ISIN',
  figi: 'FIGI',
  cusip: 'CUSIP',
  sedol: 'SEDOL',
  maxMove: 'Largest daily move, such as 0.25',
} as const;
const TEXT_NAMES = Object.keys(TEXTS) as (keyof typeof TEXTS)[];

const FREQUENCIES: readonly NonNullable<InstrumentDetails['frequency']>[] = [
  'daily',
  'weekly',
  'monthly',
  'irregular',
];

function detailsOf(values: FormValues): InstrumentDetails {
  const staleDays = values.optional('maxStaleDays');
  return {
    ...Object.fromEntries(TEXT_NAMES.map((name) => [name, values.optional(name)])),
    maxStaleDays: staleDays === undefined ? undefined : Number(staleDays),
    frequency: FREQUENCIES.find((each) => each === values.text('frequency')),
  };
}

/** Edits the row of the symbol's latest holder. Earlier holders keep theirs. */
export function InstrumentEntry({ instrument: { symbol, rows } }: { instrument: Instrument }) {
  const row = rows.at(-1);
  return (
    <EntryDialog
      button="Edit details"
      title={`The details of ${symbol}${row?.from ? ` from ${row.from}` : ''}`}
      submit="Record the details"
      send={(entry, values) =>
        api.PUT('/v1/instruments/{symbol}', {
          params: { path: { symbol } },
          body: { ...entry, from: row?.from, ...detailsOf(values) },
        })
      }
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
        {TEXT_NAMES.map((name) => (
          <Field key={name} name={name} label={TEXTS[name]} optional defaultValue={row?.[name]} />
        ))}
        <Field
          name="maxStaleDays"
          label="Days that a value may be carried"
          type="number"
          min={0}
          optional
          defaultValue={row?.maxStaleDays}
        />
        <ChoiceField
          name="frequency"
          label="Frequency"
          none="Not given"
          choices={FREQUENCIES}
          defaultValue={row?.frequency}
        />
      </SimpleGrid>
    </EntryDialog>
  );
}
