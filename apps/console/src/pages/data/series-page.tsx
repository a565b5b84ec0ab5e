import { useMemo } from 'react';
import type { Instrument, Observation } from '../../api/client.js';
import { useAll, useGet } from '../../api/queries.js';
import type { Drawing } from '../../chart/plot.js';
import { TimeChart } from '../../chart/time-chart.js';
import { placesOf } from '../../format/decimals.js';
import { url } from '../../format/urls.js';
import { wordsOf } from '../../format/words.js';
import {
  DataTable,
  DateFilter,
  Day,
  Dialog,
  Figure,
  Loaded,
  Page,
  Panel,
  SelectFilter,
  Status,
  TextLink,
  useFilter,
  usePathPart,
} from '../../ui/index.js';
import { Attributes } from './attributes.js';
import { Holders } from './holders.js';
import { InstrumentEntry } from './instrument-entry.js';
import { type SeriesField, ValueEntry } from './value-entry.js';
import { ValueVersions } from './value-versions.js';

export function SeriesPage() {
  const symbol = usePathPart('symbol');
  const query = useGet('/v1/instruments/{symbol}', { path: { symbol } });
  const { name, type, currency, country, sector, exchange, isin } = query.data?.details ?? {};
  return (
    <Page
      title={symbol}
      parent={{ label: 'Series', to: '/data/series' }}
      about={[name, type, currency, country, sector, exchange, isin].filter(Boolean).join(' · ')}
      actions={
        <>
          <TextLink to={url`/data/actions?symbol=${symbol}`}>Corporate actions</TextLink>
          {query.data && <InstrumentEntry instrument={query.data} />}
        </>
      }
    >
      <Loaded query={query}>{(instrument) => <Series instrument={instrument} />}</Loaded>
      {query.data && <Attributes symbol={symbol} />}
    </Page>
  );
}

function Series({ instrument: { symbol, fields } }: { instrument: Instrument }) {
  const [wanted] = useFilter('field', 'close');
  const field = fields.find((each) => each === wanted) ?? fields[0] ?? 'close';
  const choices = Object.fromEntries(fields.map((each) => [each, wordsOf(each)]));
  return (
    <Loaded
      query={useAll('/v1/series/{symbol}/{field}', {
        path: { symbol, field },
        query: { order: 'asc' },
      })}
    >
      {(values) => (
        <>
          {fields.length > 0 && (
            <Panel
              title={wordsOf(field)}
              actions={
                fields.length > 1 && (
                  <SelectFilter name="field" label="Field" choices={choices} fallback="close" />
                )
              }
            >
              <SeriesChart label={`The ${field} of ${symbol}`} values={values} />
            </Panel>
          )}
          <Holders key={symbol} symbol={symbol} />
          <Values symbol={symbol} field={field} values={values} />
        </>
      )}
    </Loaded>
  );
}

function SeriesChart({ label, values }: { label: string; values: Observation[] }) {
  const drawing = useMemo(
    (): Drawing => ({
      dates: values.map(({ date }) => date),
      lines: [{ label: 'Value', colour: 'info', values: values.map(({ value }) => value) }],
      marks: [
        {
          label: 'Corrected',
          colour: 'warning',
          shape: 'dot',
          dates: values.filter(({ version }) => version > 1).map(({ date }) => date),
        },
      ],
    }),
    [values],
  );
  return <TimeChart label={label} drawing={drawing} height={220} />;
}

function Values({
  symbol,
  field,
  values,
}: {
  symbol: string;
  field: SeriesField;
  values: Observation[];
}) {
  const [to] = useFilter('to');
  const places = values.reduce((most, { value }) => Math.max(most, placesOf(value)), 0);
  return (
    <Panel
      flush
      title="Values"
      actions={
        <>
          <DateFilter name="to" label="Up to" />
          <ValueEntry button="Enter a value" symbol={symbol} field={field} />
        </>
      }
    >
      <DataTable
        label="Values"
        rows={values.filter(({ date }) => !to || date <= to).reverse()}
        keyOf={({ date }) => date}
        pageSize={30}
        empty="There are no values."
        columns={[
          {
            title: 'Date',
            cell: ({ date, version }) => (
              <>
                <Day date={date} />{' '}
                {version > 1 && <Status of="restated">Version {version}</Status>}
              </>
            ),
          },
          {
            title: 'Value',
            end: true,
            cell: ({ value }) => <Figure value={value} places={places} />,
          },
          { title: 'Batch', end: true, wide: true, cell: ({ batch }) => batch },
          {
            title: '',
            end: true,
            cell: ({ date }) => (
              <Dialog
                look="row"
                size="lg"
                button="Versions"
                title={`The ${field} of ${symbol} on ${date}`}
              >
                {() => <ValueVersions path={{ symbol, field, date }} />}
              </Dialog>
            ),
          },
        ]}
      />
    </Panel>
  );
}
