import { Box, SimpleGrid, Text, Title } from '@mantine/core';
import { Link } from 'react-router';
import type { DataNeed } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import { capitalised, plural } from '../../format/words.js';
import { Loaded, Muted, Status } from '../../ui/index.js';
import { DraftsPanel } from './drafts.js';
import { lacking } from './needs.js';
import { StepPage } from './steps.js';

/** The words of a file's name, spelt as its description spells them: `sp-prism` is S&P PRISM. */
function familyName(name: string, description: string): string {
  const words = description.split(/[^\w&]+/);
  const spelt = (word: string) =>
    words.find((each) => each.replace('&', '').toLowerCase() === word) ?? word;
  return capitalised(name.split('-').map(spelt).join(' '));
}

const MAX_NAMED_NEEDS = 3;

function Readiness({ needs }: { needs: readonly DataNeed[] | undefined }) {
  if (!needs) return null;
  const lacks = lacking(needs).map(({ what }) => what);
  const rest = lacks.length - MAX_NAMED_NEEDS;
  return (
    <Box mt="xs">
      <Status of="data" tone={lacks.length === 0 ? 'good' : 'neutral'}>
        {lacks.length === 0
          ? 'Its data is here'
          : `Lacks ${lacks.length} of ${plural(needs.length, 'input')}`}
      </Status>
      <Muted>
        {[...lacks.slice(0, MAX_NAMED_NEEDS), ...(rest > 0 ? [`${rest} more`] : [])].join(' · ')}
      </Muted>
    </Box>
  );
}

export function TemplatesPage() {
  const needs = useGet('/v1/templates/data-needs', {}).data?.items;
  return (
    <StepPage
      step={1}
      title="New index"
      about="Start from the nearest template. You can change all of it."
    >
      <DraftsPanel />
      <Loaded query={useGet('/v1/templates', {})}>
        {({ items }) => (
          <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }}>
            {items.map(({ name, description, summary, indices }) => (
              <Link key={name} to={url`/new/edit?template=${name}`} className="panel choice">
                <Title order={2}>
                  {indices.length === 1 ? indices[0]?.name : familyName(name, description)}
                </Title>
                <Muted>
                  {plural(indices.length, 'index', 'indices')} ·{' '}
                  {[...new Set(indices.map(({ engine }) => engine))].join(', ')}
                </Muted>
                <Text size="sm" mt="xs">
                  {summary}
                </Text>
                <Readiness needs={needs?.find(({ template }) => template === name)?.needs} />
              </Link>
            ))}
          </SimpleGrid>
        )}
      </Loaded>
    </StepPage>
  );
}
