import { api, type Instrument } from '../../api/client.js';
import { Field, type Look } from '../../ui/index.js';
import { EntryDialog } from './entry-dialog.js';

export type SeriesField = Instrument['fields'][number];

interface Props {
  button: string;
  look?: Look;
  symbol: string;
  field: SeriesField;
  /** Asked for if absent. */
  date?: string;
}

export function ValueEntry({ symbol, field, date, ...opener }: Props) {
  return (
    <EntryDialog
      {...opener}
      submit="Record the value"
      title={`The ${field} of ${symbol}${date ? ` on ${date}` : ''}`}
      send={(entry, values) =>
        api.PUT('/v1/series/{symbol}/{field}/{date}', {
          params: { path: { symbol, field, date: date ?? values.text('date') } },
          body: { ...entry, value: values.text('value') },
        })
      }
    >
      {!date && <Field name="date" label="Date" type="date" />}
      <Field name="value" label="Value" inputMode="decimal" data-autofocus />
    </EntryDialog>
  );
}
