import { MultiSelect, Select, SimpleGrid } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import { useAll, useGet } from '../../api/queries.js';
import { Empty, Loaded, Page, Panel, useFilter } from '../../ui/index.js';
import { ComparisonPanels } from './comparison.js';
import { MAX_COMPARED } from './families.js';

const TYPING_MS = 200;
const MAX_SUGGESTIONS = 30;

export function ComparePage() {
  const [listed, setListed] = useFilter('indices');
  const [benchmark, setBenchmark] = useFilter('benchmark');
  const indices = listed.split(',').filter(Boolean);
  const all = useAll('/v1/indices', {}).data ?? [];
  const tested = all.filter(({ latest }) => latest).map(({ id }) => id);
  const comparison = useGet(
    '/v1/comparison',
    indices.length > 0 && { query: { indices, benchmark: benchmark || undefined } },
  );
  return (
    <Page
      title="Compare"
      parent={{ label: 'Indices', to: '/indices' }}
      about="Drafts and live indices, over the days that all of them cover."
    >
      <Panel>
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <MultiSelect
            label="Indices"
            searchable
            limit={MAX_SUGGESTIONS}
            maxValues={MAX_COMPARED}
            data={[...new Set([...indices, ...tested])]}
            value={indices}
            onChange={(ids) => setListed(ids.join())}
          />
          <BenchmarkChoice value={benchmark} indices={tested} onChange={setBenchmark} />
        </SimpleGrid>
      </Panel>
      {indices.length > 0 ? (
        <Loaded query={comparison}>{(loaded) => <ComparisonPanels comparison={loaded} />}</Loaded>
      ) : (
        <Panel flush>
          <Empty>Choose up to {MAX_COMPARED} indices that have levels.</Empty>
        </Panel>
      )}
    </Page>
  );
}

interface BenchmarkProps {
  value: string;
  indices: readonly string[];
  onChange: (series: string) => void;
}

function BenchmarkChoice({ value, indices, onChange }: BenchmarkProps) {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), TYPING_MS);
  const query = { search: search || undefined, limit: MAX_SUGGESTIONS };
  const found = useGet('/v1/instruments', { query }).data?.items ?? [];
  const symbols = found.filter(({ lastDate }) => lastDate).map(({ symbol }) => symbol);
  const series = [value, ...indices.map((id) => `index:${id}`), ...symbols].filter(Boolean);
  return (
    <Select
      label="Benchmark"
      placeholder="An index or a symbol"
      searchable
      clearable
      clearButtonProps={{ 'aria-label': 'Clear the benchmark' }}
      limit={MAX_SUGGESTIONS}
      data={[...new Set(series)]}
      value={value || null}
      onSearchChange={setTyped}
      onChange={(chosen) => onChange(chosen ?? '')}
    />
  );
}
