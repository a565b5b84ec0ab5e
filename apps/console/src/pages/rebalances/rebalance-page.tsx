import { api, type Rebalance } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { plural } from '../../format/words.js';
import {
  DataTable,
  Day,
  Empty,
  Facts,
  IndexLink,
  Loaded,
  Page,
  Panel,
  usePathPart,
} from '../../ui/index.js';
import { EntryDialog } from '../data/entry-dialog.js';
import { Source } from '../data/source.js';
import { UploadDialog } from '../data/upload-dialog.js';
import { HoldingsTable } from '../index/holdings-table.js';
import { FileState } from './rebalances.js';
import { Turnover } from './turnover.js';

export function RebalancePage() {
  const index = usePathPart('id');
  const date = usePathPart('date');
  const query = useGet('/v1/rebalances', { query: { index, from: date, to: date } });
  const rebalance = query.data?.items[0];
  return (
    <Page
      title={`The rebalance of ${index} on ${date}`}
      parent={{ label: 'Rebalances', to: '/rebalances' }}
      actions={
        rebalance &&
        rebalance.fileState !== 'not-needed' && (
          <UploadDialog
            look="primary"
            button="Upload a file"
            rebalance={{ index, date: rebalance.fileDate ?? date }}
          />
        )
      }
    >
      <Loaded query={query}>
        {() =>
          rebalance ? (
            <Details rebalance={rebalance} />
          ) : (
            <Panel flush>
              <Empty>No rebalance of {index} takes effect on this day.</Empty>
            </Panel>
          )
        }
      </Loaded>
    </Page>
  );
}

function Details({ rebalance }: { rebalance: Rebalance }) {
  const { index, name, determination, effective, fileDate } = rebalance;
  return (
    <>
      <Panel>
        <Facts
          items={{
            Index: (
              <>
                <IndexLink id={index} /> {name}
              </>
            ),
            Determination: <Day date={determination} />,
            Effective: <Day date={effective} />,
            File: <FileState rebalance={rebalance} />,
          }}
        />
      </Panel>
      {fileDate && <RebalanceFile index={index} date={fileDate} />}
      <ProForma rebalance={rebalance} />
    </>
  );
}

function RebalanceFile({ index, date }: { index: string; date: string }) {
  const preview = useGet('/v1/indices/{id}/rebalance-files/{date}/preview', {
    path: { id: index, date },
  });
  const versions = useGet('/v1/rebalance-files/{index}/{date}/versions', { path: { index, date } });
  return (
    <>
      <Panel title={`Turnover by the file of ${date}`}>
        <Loaded query={preview}>{(loaded) => <Turnover preview={loaded} />}</Loaded>
      </Panel>
      <Panel
        flush
        title="Versions of the file"
        actions={
          <EntryDialog
            danger
            button="Withdraw the file"
            title={`Withdraw the file of ${index} for ${date}`}
            send={(body) =>
              api.POST('/v1/rebalance-files/{index}/{date}/withdrawal', {
                params: { path: { index, date } },
                body,
              })
            }
          />
        }
      >
        <Loaded query={versions}>
          {({ items }) => (
            <DataTable
              label="Versions"
              rows={items}
              empty="There is no file."
              columns={[
                { title: 'Source', cell: ({ source }) => <Source source={source} /> },
                {
                  title: 'Holds',
                  end: true,
                  cell: ({ members, isWithdrawn }) =>
                    isWithdrawn ? 'Withdrawn' : plural(members.length, 'member'),
                },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </>
  );
}

/** The pro-forma while a rebalance is coming, and what it brought once it has passed. */
function ProForma({
  rebalance: { index: id, determination, effective },
}: {
  rebalance: Rebalance;
}) {
  const latest = useGet('/v1/indices/{id}', { path: { id } }).data?.latest?.date;
  const isPast = latest !== undefined && latest >= effective;
  const query = useGet(
    '/v1/indices/{id}/constituents/{date}',
    latest ? { path: { id, date: isPast ? effective : latest } } : false,
  );
  return (
    <Panel flush title={isPast ? 'Holdings on the effective day' : 'Pro-forma'}>
      <Loaded query={query}>
        {({ holdings, proForma }) => {
          if (isPast) return <HoldingsTable label="Holdings" holdings={holdings} />;
          if (proForma?.effective === effective)
            return <HoldingsTable label="Pro-forma" holdings={proForma.holdings} />;
          return (
            <Empty>
              There is no pro-forma yet. The new holdings are determined on {determination}.
            </Empty>
          );
        }}
      </Loaded>
    </Panel>
  );
}
