import { Group, SimpleGrid } from '@mantine/core';
import { type ActionBody, api, type RecordedAction } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { wordsOf } from '../../format/words.js';
import {
  DateFilter,
  Day,
  Field,
  type FormValues,
  PagedTable,
  Panel,
  SymbolLink,
  TextFilter,
  useFilterValue,
} from '../../ui/index.js';
import { ActionFields, actionTermsOf, describeTerms } from './action-fields.js';
import { EntryDialog } from './entry-dialog.js';
import { Source } from './source.js';

export function ActionsTab() {
  const query = usePages('/v1/corporate-actions', {
    query: { symbol: useFilterValue('symbol'), to: useFilterValue('to'), limit: 50 },
  });
  return (
    <Panel
      flush
      title="Corporate actions"
      actions={
        <>
          <TextFilter name="symbol" label="Exact symbol" />
          <DateFilter name="to" label="Up to" />
          <EntryDialog
            look="small"
            button="Enter an action"
            title="Enter a corporate action"
            submit="Record the action"
            send={(entry, values) =>
              api.POST('/v1/corporate-actions', { body: { ...entry, ...actionOf(values) } })
            }
          >
            <Fields />
          </EntryDialog>
        </>
      }
    >
      <PagedTable
        label="Corporate actions"
        query={query}
        keyOf={({ id }) => id}
        empty="No corporate action matches."
        columns={[
          { title: 'Ex-date', cell: ({ exDate }) => <Day date={exDate} /> },
          { title: 'Symbol', cell: ({ symbol }) => <SymbolLink symbol={symbol} /> },
          { title: 'Type', cell: ({ type }) => wordsOf(type) },
          { title: 'Terms', end: true, cell: describeTerms },
          { title: 'Source', wide: true, cell: ({ source }) => <Source source={source} /> },
          { title: '', end: true, cell: (action) => <Amend action={action} /> },
        ]}
      />
    </Panel>
  );
}

function actionOf(values: FormValues): ActionBody {
  const terms = actionTermsOf(values);
  if (!terms) throw new Error('Choose a type.');
  return { symbol: values.text('symbol'), exDate: values.text('exDate'), ...terms };
}

function Fields({ action }: { action?: RecordedAction }) {
  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
      <Field name="symbol" label="Symbol" defaultValue={action?.symbol} />
      <Field name="exDate" label="Ex-date" type="date" defaultValue={action?.exDate} />
      <ActionFields initial={action} />
    </SimpleGrid>
  );
}

function Amend({ action }: { action: RecordedAction }) {
  const params = { path: { id: action.id } };
  const name = `the ${action.type} of ${action.symbol} on ${action.exDate}`;
  return (
    <Group gap={6} justify="flex-end" wrap="nowrap">
      <EntryDialog
        look="row"
        button="Amend"
        title={`Amend ${name}`}
        send={(entry, values) =>
          api.PUT('/v1/corporate-actions/{id}', { params, body: { ...entry, ...actionOf(values) } })
        }
      >
        <Fields action={action} />
      </EntryDialog>
      <EntryDialog
        look="row"
        danger
        button="Withdraw"
        title={`Withdraw ${name}`}
        send={(body) => api.POST('/v1/corporate-actions/{id}/cancellation', { params, body })}
      />
    </Group>
  );
}
