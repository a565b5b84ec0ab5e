import { Anchor } from '@mantine/core';
import { useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import {
  DataTable,
  DateFilter,
  DownloadButton,
  Empty,
  Figure,
  Loaded,
  Muted,
  Panel,
  SelectFilter,
  useFilter,
  useFilterValue,
} from '../../ui/index.js';
import { useIndex } from './context.js';

const CONTENTS: Record<string, string> = {
  levels: 'The level',
  close: 'Holdings at the close',
  open: "The next day's holdings, after actions",
  events: 'Coming corporate actions',
  'pro-forma': 'Holdings after the coming rebalance',
};

export function FilesTab() {
  const { id, latest, family } = useIndex();
  const [chosen] = useFilter('date');
  const date = chosen || latest?.date;
  const wanted = Number(useFilterValue('version'));
  const newest = useGet('/v1/indices/{id}/files/{date}', date ? { path: { id, date } } : false);
  const count = newest.data?.version ?? 1;
  const earlier = useGet(
    '/v1/indices/{id}/files/{date}',
    date && wanted < count ? { path: { id, date }, query: { version: wanted } } : false,
  );
  if (!date)
    return (
      <Panel flush>
        <Empty>There are no files until a back-test has run.</Empty>
      </Panel>
    );
  const versions = Object.fromEntries(
    Array.from({ length: count }, (_, at) => [at + 1, `Version ${at + 1}`]),
  );
  return (
    <Panel
      flush
      title={`Files of ${date}`}
      actions={
        <>
          <DateFilter name="date" label="Day" />
          {count > 1 && (
            <SelectFilter
              name="version"
              label="Version"
              choices={versions}
              fallback={String(count)}
            />
          )}
          {family.length > 1 && newest.data && !(wanted < count) && (
            <DownloadButton href={url`/v1/indices/${id}/family/${date}/levels.csv`}>
              {"The family's levels"}
            </DownloadButton>
          )}
          {latest && newest.data && !(wanted < count) && (
            <DownloadButton href={url`/v1/files/${date}.zip?index=${id}`}>
              All as ZIP
            </DownloadButton>
          )}
        </>
      }
    >
      <Loaded query={wanted < count ? earlier : newest}>
        {({ files, version }) => (
          <DataTable
            label="Files"
            rows={files}
            empty="This day has no files."
            columns={[
              {
                title: 'File',
                cell: ({ name, problem }) => (
                  <>
                    <Anchor
                      className="name"
                      href={url`/v1/indices/${id}/files/${date}/${name}?version=${version}`}
                      download
                    >
                      {name}
                    </Anchor>
                    {problem && <Muted>{problem}</Muted>}
                  </>
                ),
              },
              { title: 'Holds', cell: ({ name }) => CONTENTS[name.replace(/\..*/, '')] },
              { title: 'Rows', end: true, cell: ({ rows }) => <Figure value={rows} /> },
              {
                title: 'Bytes',
                end: true,
                wide: true,
                cell: ({ bytes }) => <Figure value={bytes} />,
              },
              {
                title: 'SHA-256',
                end: true,
                wide: true,
                cell: ({ sha256 }) => <code title={sha256}>{sha256.slice(0, 16)}…</code>,
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
