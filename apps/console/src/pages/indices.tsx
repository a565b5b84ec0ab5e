import { Box, Button } from '@mantine/core';
import { Link, useSearchParams } from 'react-router';
import type { ListedIndex, paths } from '../api/client.js';
import { useCountedPages } from '../api/queries.js';
import { STAFF, useHasRole } from '../api/session.js';
import { Sparkline } from '../chart/sparkline.js';
import { url } from '../format/urls.js';
import { plural } from '../format/words.js';
import {
  type Column,
  IndexLink,
  Muted,
  OnlyFor,
  Page,
  PagedTable,
  Panel,
  Percent,
  SegmentFilter,
  type Sorting,
  Status,
  TextFilter,
  TextLink,
  useFilterValue,
} from '../ui/index.js';
import { LEVEL_COLUMNS } from './index-columns.js';

type ListQuery = NonNullable<paths['/v1/index-list']['get']['parameters']['query']>;

const STATUSES = ['live', 'draft', 'ceased'] as const;
const STATUS_CHOICES = { '': 'All', live: 'Live', draft: 'Draft', ceased: 'Ceased' };

/** The API's sorts, by the column's title. */
const SORTS: Record<string, NonNullable<ListQuery['sort']>> = {
  Index: 'id',
  Name: 'name',
  Status: 'status',
  Latest: 'date',
  Level: 'level',
  Change: 'change',
  YTD: 'yearToDate',
};

/** The server sorts, since the page holds only some of the indices. The order lives in the address. */
function useSorting(): Sorting {
  const [params, setParams] = useSearchParams();
  const by = Object.keys(SORTS).find((title) => SORTS[title] === params.get('sort'));
  return {
    titles: Object.keys(SORTS),
    sort: by ? { by, order: params.get('order') === 'desc' ? 'desc' : 'asc' } : undefined,
    onSort(sort) {
      const next = new URLSearchParams(location.search);
      next.delete('sort');
      next.delete('order');
      if (sort) next.set('sort', SORTS[sort.by] ?? '');
      if (sort?.order === 'desc') next.set('order', 'desc');
      setParams(next, { replace: true, preventScrollReset: true });
    },
  };
}

export function IndicesPage() {
  const isStaff = useHasRole(...STAFF);
  const sorting = useSorting();
  const search = useFilterValue('search');
  const family = useFilterValue('family');
  const wanted = useFilterValue('status');
  const status = STATUSES.find((each) => each === wanted);
  const { sort } = sorting;
  const { total, query } = useCountedPages('/v1/index-list', {
    query: { search, family, status, sort: sort && SORTS[sort.by], order: sort?.order },
  });
  const count = total === undefined ? 'All indices' : plural(total, 'index', 'indices');
  return (
    <Page
      title="Indices"
      actions={
        <OnlyFor roles={['operator']}>
          <Button component={Link} to="/new">
            New index
          </Button>
        </OnlyFor>
      }
    >
      <Panel
        flush
        title={family ? `${count} in the family of ${family}` : count}
        actions={
          <>
            {family && <TextLink to="/indices">All families</TextLink>}
            <TextFilter name="search" label="Find an index" />
            {isStaff && <SegmentFilter name="status" label="Status" choices={STATUS_CHOICES} />}
          </>
        }
      >
        <PagedTable
          label="Indices"
          query={query}
          sorting={sorting}
          keyOf={({ id }) => id}
          empty={(search ?? family ?? status) ? 'No index matches.' : 'There are no indices yet.'}
          columns={columnsOf(isStaff, !sort && !search && !status)}
        />
        {query.data?.some(({ yearToDate }) => yearToDate?.backTested) && (
          <Box px="md" py="xs">
            <Muted>* The year to date includes back-tested history.</Muted>
          </Box>
        )}
      </Panel>
    </Page>
  );
}

/** `isByFamily` if each variant stands under its parent. */
function columnsOf(isStaff: boolean, isByFamily: boolean): Column<ListedIndex>[] {
  return [
    {
      title: 'Index',
      cell: ({ id, family }) => (
        <div className={isByFamily && family !== id ? 'variant' : undefined}>
          <IndexLink id={id} />
        </div>
      ),
    },
    {
      title: 'Name',
      wide: true,
      cell: (index) => (
        <>
          {index.name}
          <About index={index} showsEngine={isStaff} />
        </>
      ),
    },
    { title: 'Status', wide: true, cell: ({ status }) => <Status of={status} /> },
    ...LEVEL_COLUMNS,
    {
      title: 'YTD',
      end: true,
      cell: ({ yearToDate }) => (
        <span className="noted">
          <Percent value={yearToDate?.return} signed />
          {yearToDate?.backTested && <span>*</span>}
        </span>
      ),
    },
    { title: 'Past year', wide: true, cell: ({ sparkline }) => <Sparkline levels={sparkline} /> },
  ];
}

function About({ index, showsEngine }: { index: ListedIndex; showsEngine: boolean }) {
  const { id, family, familySize, engine } = index;
  const hasFamily = familySize > 1;
  return (
    <Muted>
      {showsEngine && engine}
      {showsEngine && hasFamily && ' · '}
      {hasFamily && (
        <Link className="quiet-link" to={url`/indices?family=${family}`}>
          {id === family ? `Family of ${familySize}` : `Variant of ${family}`}
        </Link>
      )}
    </Muted>
  );
}
