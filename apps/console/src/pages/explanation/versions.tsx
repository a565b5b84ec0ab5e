import type { Explanation } from '../../api/client.js';
import { levelUrl } from '../../format/urls.js';
import { DataTable, Figure, Moment, Panel, TextLink } from '../../ui/index.js';

export function Versions({ explanation }: { explanation: Explanation }) {
  const { index, date, versions } = explanation;
  return (
    <Panel flush title="Versions">
      <DataTable
        label="Versions"
        rows={versions}
        empty="None."
        columns={[
          {
            title: 'Version',
            cell: ({ version }) =>
              version === explanation.version ? (
                <strong>{version} (shown)</strong>
              ) : (
                <TextLink to={levelUrl(index, date, version)}>Version {version}</TextLink>
              ),
          },
          {
            title: 'Published',
            wide: true,
            cell: ({ publishedAt }) => <Moment at={publishedAt} />,
          },
          { title: 'Level', end: true, cell: ({ level }) => <Figure value={level} /> },
        ]}
      />
    </Panel>
  );
}
