import { Stack, Text } from '@mantine/core';
import type { SelectionCandidate, SelectionDays, SelectionList } from '../../api/client.js';
import { useAll, useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import { matches, wordsOf } from '../../format/words.js';
import {
  DataTable,
  DownloadButton,
  Figure,
  Loaded,
  Panel,
  Percent,
  SegmentFilter,
  SelectFilter,
  Status,
  SymbolLink,
  TextFilter,
  useFilter,
  Warnings,
} from '../../ui/index.js';

const PREVIEW = 'next';
const TONES = { added: 'good', kept: 'info', dropped: 'bad', out: 'neutral' } as const;
const SHOWN: Record<string, readonly SelectionCandidate['outcome'][] | undefined> = {
  members: ['added', 'kept'],
  changes: ['added', 'dropped'],
};

/** The selection list of any past review, or a preview of the next. Nothing if files give the members. */
export function SelectionPanel({ index }: { index: string }) {
  const reviews = useAll('/v1/indices/{id}/selections', { path: { id: index } }).data ?? [];
  const [latest] = reviews;
  return latest && <Reviews index={index} reviews={reviews} latest={latest.determination} />;
}

function Reviews({
  index: id,
  reviews,
  latest,
}: {
  index: string;
  reviews: SelectionDays[];
  latest: string;
}) {
  const [date] = useFilter('review', latest);
  const isPreview = date === PREVIEW;
  const past = useGet('/v1/indices/{id}/selections/{date}', !isPreview && { path: { id, date } });
  const preview = useGet('/v1/indices/{id}/selection-preview', isPreview && { path: { id } });
  const choices = {
    [PREVIEW]: 'Preview the next review',
    ...Object.fromEntries(
      reviews.map(({ determination }) => [determination, `Review of ${determination}`]),
    ),
  };
  const path = isPreview
    ? url`/v1/indices/${id}/selection-preview`
    : url`/v1/indices/${id}/selections/${date}`;
  return (
    <Panel
      flush
      title="Selection list"
      actions={
        <>
          <SelectFilter name="review" label="Review" choices={choices} fallback={latest} />
          <SegmentFilter
            name="show"
            label="Candidates"
            choices={{ '': 'All', members: 'Members', changes: 'Changes' }}
          />
          <TextFilter name="symbol" label="Find a symbol" />
          <DownloadButton href={`${path}/candidates.csv`}>CSV</DownloadButton>
        </>
      }
    >
      <Loaded query={isPreview ? preview : past}>{(list) => <Candidates list={list} />}</Loaded>
    </Panel>
  );
}

function summaryOf({
  candidates,
  determination,
  effective,
  isPreview,
  asOf,
}: SelectionList): string {
  const count = (outcome: SelectionCandidate['outcome']) =>
    candidates.filter((each) => each.outcome === outcome).length;
  const days = isPreview
    ? `A preview at the close of ${asOf}. The review is determined on ${determination}, and may differ.`
    : `Determined on ${determination}, and effective after the close of ${effective}.`;
  return `${days} Of ${candidates.length} candidates: ${count('added')} added, ${count('kept')} kept, ${count('dropped')} dropped.`;
}

function Candidates({ list }: { list: SelectionList }) {
  const [search] = useFilter('symbol');
  const [show] = useFilter('show');
  const { rankBy, warnings } = list;
  const rows = list.candidates.filter(
    ({ symbol, outcome }) => matches(search, symbol) && (SHOWN[show]?.includes(outcome) ?? true),
  );
  return (
    <>
      <Stack px="md" py="sm" gap="xs">
        <Text size="sm">{summaryOf(list)}</Text>
        <Warnings warnings={warnings} />
      </Stack>
      <DataTable
        label="Candidates"
        rows={rows}
        pageSize={30}
        empty="No candidate to show."
        columns={[
          rankBy !== null && {
            title: 'Rank',
            end: true,
            cell: ({ rank }) => <Figure value={rank} />,
          },
          { title: 'Symbol', cell: ({ symbol }) => <SymbolLink symbol={symbol} /> },
          rankBy !== null && {
            title: wordsOf(rankBy.replace('attribute:', '')),
            end: true,
            wide: true,
            cell: ({ value }) => (
              <Figure value={value} maxPlaces={Math.abs(Number(value)) < 1000 ? 6 : 0} />
            ),
          },
          {
            title: 'Outcome',
            cell: ({ outcome }) => <Status of={outcome} tone={TONES[outcome]} />,
          },
          { title: 'Weight', end: true, cell: ({ weight }) => <Percent value={weight} /> },
          { title: 'Why', words: true, cell: ({ explanation }) => explanation },
        ]}
      />
    </>
  );
}
