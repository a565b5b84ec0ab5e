import { Button, Checkbox } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import { usePages } from '../../api/queries.js';
import { Day, PagedTable, Panel, TextLink } from '../../ui/index.js';
import { DraftActions } from './draft-actions.js';
import { backTestUrl, compareUrl, MAX_COMPARED } from './families.js';

/** Few enough to leave the templates in view. */
const DRAFTS_AT_FIRST = 10;

/** Nothing until there is a draft. */
export function DraftsPanel() {
  const query = usePages('/v1/indices', { query: { status: 'draft', limit: DRAFTS_AT_FIRST } });
  const [ticked, setTicked] = useState<readonly string[]>([]);
  if (!query.data?.length) return null;
  const chosen = query.data.map(({ id }) => id).filter((id) => ticked.includes(id));
  const compare = (
    <Button component={Link} to={compareUrl(chosen)} variant="default" size="xs">
      Compare
    </Button>
  );
  return (
    <Panel flush title="Drafts" actions={compare}>
      <PagedTable
        label="Drafts"
        query={query}
        empty="There are no drafts."
        keyOf={({ id }) => id}
        columns={[
          {
            title: 'Compare',
            cell: ({ id, latest }) => (
              <Checkbox
                size="xs"
                aria-label={`Compare ${id}`}
                checked={chosen.includes(id)}
                disabled={!chosen.includes(id) && (!latest || chosen.length >= MAX_COMPARED)}
                onChange={({ currentTarget }) =>
                  setTicked(
                    currentTarget.checked ? [...chosen, id] : chosen.filter((each) => each !== id),
                  )
                }
              />
            ),
          },
          { title: 'Draft', cell: ({ id }) => <TextLink to={backTestUrl([id])}>{id}</TextLink> },
          { title: 'Name', wide: true, cell: ({ name }) => name },
          {
            title: 'Back-tested to',
            wide: true,
            cell: ({ latest }) => <Day date={latest?.date} />,
          },
          { title: '', end: true, cell: (index) => <DraftActions index={index} /> },
        ]}
      />
    </Panel>
  );
}
