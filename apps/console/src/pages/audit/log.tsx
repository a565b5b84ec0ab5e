import { Button } from '@mantine/core';
import { api, type AuditVerification, dataOf } from '../../api/client.js';
import { useChange, usePages } from '../../api/queries.js';
import { withQuery } from '../../format/urls.js';
import { plural } from '../../format/words.js';
import {
  DateFilter,
  Dialog,
  DownloadButton,
  ErrorNotice,
  Facts,
  Moment,
  Notice,
  PagedTable,
  Panel,
  TextFilter,
  Tree,
  useFilterValue,
} from '../../ui/index.js';

/** A time of a day in the user's zone, which is the zone of the times shown. */
function instantOf(date: string | undefined, time: string): string | undefined {
  const instant = new Date(`${date ?? ''}T${time}`);
  return Number.isNaN(instant.getTime()) ? undefined : instant.toISOString();
}

export function AuditLogTab() {
  const filter = {
    text: useFilterValue('text'),
    from: instantOf(useFilterValue('from'), '00:00:00'),
    to: instantOf(useFilterValue('to'), '23:59:59.999'),
  };
  const verify = useChange(() => dataOf(api.GET('/v1/audit/verification')));
  return (
    <>
      <ErrorNotice error={verify.error} />
      {verify.data && <Verdict {...verify.data} />}
      <Panel
        flush
        title="Entries"
        actions={
          <>
            <TextFilter name="text" label="Search the log" />
            <DateFilter name="from" label="From" />
            <DateFilter name="to" label="To" />
            <DownloadButton href={withQuery('/v1/audit/export', filter)}>Export</DownloadButton>
            <Button
              variant="default"
              size="xs"
              loading={verify.isPending}
              onClick={() => verify.mutate()}
            >
              Verify the chain
            </Button>
          </>
        }
      >
        <PagedTable
          label="Audit entries"
          query={usePages('/v1/audit', { query: { ...filter, limit: 50 } })}
          keyOf={({ seq }) => seq}
          empty="No entry matches."
          columns={[
            { title: 'Entry', wide: true, cell: ({ seq }) => seq },
            { title: 'When', cell: ({ at }) => <Moment at={at} /> },
            { title: 'Who', wide: true, cell: ({ actor }) => actor },
            { title: 'Action', cell: ({ action }) => <span className="name">{action}</span> },
            {
              title: 'Subject',
              wide: true,
              cell: ({ subject }) => <span className="name">{subject}</span>,
            },
            {
              title: '',
              end: true,
              cell: ({ seq, at, ...entry }) => (
                <Dialog look="row" button="Details" title={`Entry ${seq}`} size="lg">
                  {() => (
                    <Facts
                      items={{
                        When: at,
                        Who: entry.actor,
                        Action: entry.action,
                        Subject: entry.subject,
                        Details: <Tree value={entry.details} />,
                        Hash: entry.hash,
                      }}
                    />
                  )}
                </Dialog>
              ),
            },
          ]}
        />
      </Panel>
    </>
  );
}

function Verdict({ intact, entries, head, firstBroken }: AuditVerification) {
  if (intact)
    return (
      <Notice tone="good" title="The chain is intact">
        {plural(entries, 'entry', 'entries')}, ending in the hash {head}. To compare the stored data
        with it, run <span className="name">indexdesk verify</span> on the server.
      </Notice>
    );
  return (
    <Notice tone="bad" title="The chain is broken">
      Entry {firstBroken?.seq}: {firstBroken?.cause}
    </Notice>
  );
}
