import { SimpleGrid, Text, Title } from '@mantine/core';
import { Link } from 'react-router';
import { useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import { plural } from '../../format/words.js';
import { Loaded, Muted } from '../../ui/index.js';
import { StepPage } from './steps.js';

/** The words of a file's name, spelt as its description spells them: `sp-prism` is S&P PRISM. */
function familyName(name: string, description: string): string {
  const words = description.split(/[^\w&]+/);
  const spelt = (word: string) =>
    words.find((each) => each.replace('&', '').toLowerCase() === word) ?? word;
  return name.split('-').map(spelt).join(' ');
}

export function TemplatesPage() {
  return (
    <StepPage
      step={1}
      title="New index"
      about="Start from the nearest template. You can change all of it."
    >
      <Loaded query={useGet('/v1/templates', {})}>
        {({ items }) => (
          <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }}>
            {items.map(({ name, description, indices }) => (
              <Link key={name} to={url`/new/edit?template=${name}`} className="panel choice">
                <Title order={2}>
                  {indices.length === 1 ? indices[0]?.name : familyName(name, description)}
                </Title>
                <Muted>
                  {plural(indices.length, 'index', 'indices')} ·{' '}
                  {[...new Set(indices.map(({ engine }) => engine))].join(', ')}
                </Muted>
                <Text size="sm" mt="xs" lineClamp={4}>
                  {description}
                </Text>
              </Link>
            ))}
          </SimpleGrid>
        )}
      </Loaded>
    </StepPage>
  );
}
