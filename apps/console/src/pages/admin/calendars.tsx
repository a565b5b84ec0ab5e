import { api, type Calendar, type CalendarDayBody } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { formatDate } from '../../format/dates.js';
import { url } from '../../format/urls.js';
import { wordsOf } from '../../format/words.js';
import {
  ChoiceField,
  DataTable,
  Day,
  Field,
  Loaded,
  Panel,
  SelectFilter,
  TextLink,
  useFilter,
} from '../../ui/index.js';

import { EntryDialog } from '../data/entry-dialog.js';
import { UploadDialog } from '../data/upload-dialog.js';

const KINDS: CalendarDayBody['kind'][] = ['closure', 'holiday', 'early-close', 'halt', 'open'];
const THIS_YEAR = new Date().getFullYear();

export function CalendarsTab() {
  const [name] = useFilter('calendar', 'XNYS');
  return (
    <Loaded query={useGet('/v1/calendars', {})}>
      {({ items }) => (
        <>
          <Panel flush title="Calendars" actions={<UploadDialog button="Upload a calendar" />}>
            <DataTable
              label="Calendars"
              rows={items}
              empty="There is no calendar."
              columns={[
                {
                  title: 'Name',
                  cell: (each) => <TextLink to={url`?calendar=${each.name}`}>{each.name}</TextLink>,
                },
                { title: 'Zone', cell: ({ timeZone }) => timeZone },
                { title: 'Close', cell: ({ usualClose }) => usualClose },
                {
                  title: 'Years',
                  wide: true,
                  cell: ({ firstYear, lastYear }) => `${firstYear} to ${lastYear}`,
                },
                {
                  title: 'Origin',
                  wide: true,
                  cell: ({ isBuiltIn }) => (isBuiltIn ? 'Built in' : 'Imported'),
                },
              ]}
            />
          </Panel>
          {items
            .filter((each) => each.name === name)
            .map((calendar) => (
              <SpecialDays key={name} calendar={calendar} />
            ))}
        </>
      )}
    </Loaded>
  );
}

function SpecialDays({ calendar: { name, firstYear, lastYear } }: { calendar: Calendar }) {
  const usual = String(Math.max(firstYear, Math.min(lastYear, THIS_YEAR)));
  const [year] = useFilter('year', usual);
  const years = Object.fromEntries(
    Array.from({ length: lastYear - firstYear + 1 }, (_, at) => [
      firstYear + at,
      String(firstYear + at),
    ]),
  );
  return (
    <Panel
      flush
      title={`Special days of ${name}`}
      actions={
        <>
          <SelectFilter name="year" label="Year" choices={years} fallback={usual} />
          <AddDay name={name} />
        </>
      }
    >
      <Loaded
        query={useGet('/v1/calendars/{name}/days', {
          path: { name },
          query: { year: Number(year) },
        })}
      >
        {({ items }) => (
          <DataTable
            label="Special days"
            rows={items}
            keyOf={({ date }) => date}
            empty="Every weekday of this year is a business day."
            columns={[
              { title: 'Date', cell: ({ date }) => <Day date={date} /> },
              {
                title: 'Day',
                wide: true,
                cell: ({ date }) => formatDate(date, { weekday: 'long' }),
              },
              {
                title: 'Kind',
                cell: ({ kind, close }) => wordsOf(kind) + (close ? ` at ${close}` : ''),
              },
              {
                title: '',
                end: true,
                cell: ({ date, batch }) =>
                  batch !== null && (
                    <EntryDialog
                      look="row"
                      danger
                      button="Withdraw"
                      title={`Withdraw ${date} from ${name}`}
                      send={(body) =>
                        api.POST('/v1/calendars/{name}/days/{date}/withdrawal', {
                          params: { path: { name, date } },
                          body,
                        })
                      }
                    />
                  ),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

function AddDay({ name }: { name: string }) {
  return (
    <EntryDialog
      look="small"
      button="Add a day"
      title={`Add a special day to ${name}`}
      submit="Add the day"
      send={(entry, values) =>
        api.PUT('/v1/calendars/{name}/days/{date}', {
          params: { path: { name, date: values.text('date') } },
          body: {
            ...entry,
            kind: KINDS.find((kind) => kind === values.text('kind')) ?? 'closure',
            close: values.optional('close'),
          },
        })
      }
    >
      <Field name="date" label="Date" type="date" />
      <ChoiceField
        name="kind"
        label="Kind"
        choices={KINDS}
        description="A holiday or an early close is known in advance. Without notice, a closure takes the whole day and a halt the rest of it."
      />
      <Field name="close" label="Time of an early close or a halt" type="time" optional />
    </EntryDialog>
  );
}
