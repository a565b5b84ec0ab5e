import { useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import { DownloadButton, Facts, Loaded, Moment, Page, Panel, usePathPart } from '../../ui/index.js';
import { ImportSummary } from './import-summary.js';

export function ImportPage() {
  const id = usePathPart('id');
  const query = useGet('/v1/imports/{id}', { path: { id: Number(id) } });
  return (
    <Page
      title={query.data?.name ?? `Import ${id}`}
      parent={{ label: 'Data', to: '/data' }}
      actions={
        query.data && (
          <DownloadButton href={url`/v1/imports/${id}/file`}>The file as uploaded</DownloadButton>
        )
      }
    >
      <Loaded query={query}>
        {(record) => (
          <>
            <Panel title="Record">
              <Facts
                items={{
                  Batch: record.id,
                  Imported: <Moment at={record.recordedAt} />,
                  By: record.actor,
                  Reason: record.reason,
                  'SHA-256': record.sha256,
                }}
              />
            </Panel>
            <Panel title="What it changed">
              <ImportSummary report={record} />
            </Panel>
          </>
        )}
      </Loaded>
    </Page>
  );
}
