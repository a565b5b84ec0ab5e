import { Button } from '@mantine/core';
import { Link, Outlet } from 'react-router';
import type { Index } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import { url } from '../../format/urls.js';
import { Loaded, OnlyFor, Page, Status, TabLinks, usePathPart } from '../../ui/index.js';
import { DuplicateDialog } from '../new-index/draft-actions.js';
import { CurrentIndex } from './context.js';

const REFRESH_MS = 15_000;

export function IndexLayout() {
  const id = usePathPart('id');
  const query = useGet('/v1/indices/{id}', { path: { id } }, { refreshMs: REFRESH_MS });
  const index = query.data;
  const isStaff = useHasRole(...STAFF);
  return (
    <Page
      title={index?.name ?? id}
      parent={{ label: 'Indices', to: '/indices' }}
      badge={index && <Status of={index.status} />}
      about={index && aboutOf(index, isStaff)}
      actions={index && <NextStep index={index} />}
    >
      <Loaded query={query}>
        {(loaded) => (
          <CurrentIndex value={loaded} key={id}>
            <TabLinks
              tabs={{
                '.': 'Overview',
                attribution: 'Attribution',
                levels: 'Levels',
                constituents: 'Constituents',
                changes: 'Changes',
                files: 'Files',
                rebalances: isStaff && 'Rebalances',
                restatements: 'Restatements',
                methodology: 'Methodology',
                runs: isStaff && 'Runs',
                definition: isStaff && 'Definition',
              }}
            />
            <Outlet />
          </CurrentIndex>
        )}
      </Loaded>
    </Page>
  );
}

/** A subscriber finds the engine and the calendar among the key facts, in plain words. */
function aboutOf({ id, tickers, currency, engine, calendar }: Index, isStaff: boolean): string {
  return [id, ...tickers, currency, ...(isStaff ? [engine, calendar] : [])].join(' · ');
}

function NextStep({ index }: { index: Index }) {
  const { id, status, variantOf } = index;
  if (status === 'ceased') return null;
  const duplicate = !variantOf && <DuplicateDialog index={index} look="secondary" />;
  if (status === 'live') {
    return (
      <OnlyFor roles={['operator', 'committee']}>
        <OnlyFor roles={['operator']}>{duplicate}</OnlyFor>
        <Button component={Link} to={url`/committee/new?index=${id}`} variant="default">
          Make a proposal
        </Button>
      </OnlyFor>
    );
  }
  return (
    <OnlyFor roles={['operator']}>
      {duplicate}
      <Button component={Link} to={url`/new/edit?index=${id}`} variant="default">
        Edit
      </Button>
      <Button component={Link} to={url`/new/back-test?index=${id}`}>
        Back-test and launch
      </Button>
    </OnlyFor>
  );
}
