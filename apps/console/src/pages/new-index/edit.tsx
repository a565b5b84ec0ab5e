import { Button, Group, NativeSelect, SimpleGrid, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMemo, useState } from 'react';
import { Navigate, useNavigate } from 'react-router';
import type { AppliedDefinition } from '../../api/client.js';
import { useChange, useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import { yamlOf } from '../../format/yaml.js';
import { Empty, ErrorNotice, Loaded, Muted, Notice, Panel, useFilter } from '../../ui/index.js';
import { apply, type Picks, survey, useChecks } from './checks.js';
import { Editor } from './editor.js';
import { backTestUrl, startBackTests } from './families.js';
import type { LineFault } from './fault-lines.js';
import { KeyForm } from './key-form.js';
import { MemberPicker } from './member-picker.js';
import { saveMembers } from './members.js';
import { NeedsPanel } from './needs.js';
import { StepPage } from './steps.js';
import { WrittenDefinitions } from './written-definitions.js';

const NO_FAULTS: readonly LineFault[] = [];
const TYPING_MS = 400;

export function EditPage() {
  const [template] = useFilter('template');
  const [id] = useFilter('index');
  const templates = useGet('/v1/templates', !id && {});
  const draft = useGet('/v1/indices/{id}', id !== '' && { path: { id } });
  return (
    <StepPage
      step={2}
      title={id ? `Edit ${id}` : 'New index'}
      about="Use the form or the text: each follows the other. Saving makes drafts, which no subscriber sees."
    >
      {id ? (
        <Loaded query={draft}>
          {({ definition, variantOf }) =>
            variantOf ? (
              <Navigate to={url`/new/edit?index=${variantOf}`} replace />
            ) : (
              <DefinitionForm initial={yamlOf(definition)} />
            )
          }
        </Loaded>
      ) : (
        <Loaded query={templates}>
          {({ items }) => (
            <DefinitionForm initial={items.find(({ name }) => name === template)?.text ?? ''} />
          )}
        </Loaded>
      )}
    </StepPage>
  );
}

/** Returns the ids of the drafts, whose back-tests have begun. */
async function saveAndBackTest(text: string, picks: Picks): Promise<string[]> {
  const ids = (await apply(text, false)).map(({ id }) => id);
  const memberships = picks.size > 0 ? (await survey(text, picks)).memberships : [];
  for (const [position, picked] of picks) {
    const membership = memberships[position];
    if (membership) await saveMembers(membership, picked);
  }
  await startBackTests(ids);
  return ids;
}

function DefinitionForm({ initial }: { initial: string }) {
  const navigate = useNavigate();
  const [text, setText] = useState(initial);
  const [picks, setPicks] = useState<Picks>(new Map());
  const [chosen, setChosen] = useState(0);
  const [settled] = useDebouncedValue(text, TYPING_MS);
  const { checked, surveyed } = useChecks(settled, picks);
  const save = useChange(async () => navigate(backTestUrl(await saveAndBackTest(text, picks))));
  const written = useMemo(() => new WrittenDefinitions(text), [text]);
  const position = chosen < written.ids.length ? chosen : 0;
  const membership = surveyed.data?.memberships[position];
  const faults = checked?.faults ?? NO_FAULTS;
  function edit(next: string) {
    setText(next);
    save.reset();
  }
  return (
    <SimpleGrid cols={{ base: 1, lg: 2 }}>
      <Stack miw={0}>
        <Panel
          title="Rules"
          actions={<IndexChoice ids={written.ids} position={position} onChange={setChosen} />}
        >
          {written.ids.length > 0 ? (
            <KeyForm written={written} position={position} faults={faults} onChange={edit} />
          ) : (
            <Empty>The form appears when the text is a definition in YAML.</Empty>
          )}
        </Panel>
        {membership && (
          <MemberPicker
            membership={membership}
            picked={picks.get(position)}
            onChange={(members) => setPicks(new Map(picks).set(position, members))}
          />
        )}
        <ErrorNotice error={surveyed.error} />
        {surveyed.data && <NeedsPanel needs={surveyed.data.needs} />}
      </Stack>
      <Stack miw={0} className="beside">
        <Editor text={text} faults={faults} onChange={edit} />
        {faults.length === 0 && <ErrorNotice error={save.error ?? checked?.error ?? null} />}
        {checked?.error?.status === 409 && (
          <Muted>To make a new index beside it, give each definition an id of its own.</Muted>
        )}
        {!checked && <Muted>Checking…</Muted>}
        {checked?.applied && !save.error && <AppliedNotice applied={checked.applied} />}
        <Group justify="flex-end">
          <Button loading={save.isPending} onClick={() => save.mutate()}>
            Save and back-test
          </Button>
        </Group>
      </Stack>
    </SimpleGrid>
  );
}

/** Which of the text's definitions the form shows. */
function IndexChoice(props: { ids: string[]; position: number; onChange: (at: number) => void }) {
  const { ids, position, onChange } = props;
  if (ids.length < 2) return null;
  return (
    <NativeSelect
      size="xs"
      aria-label="Index"
      data={ids.map((id, at) => ({
        value: String(at),
        label: `${id} (${at + 1} of ${ids.length})`,
      }))}
      value={String(position)}
      onChange={({ currentTarget }) => onChange(Number(currentTarget.value))}
    />
  );
}

function AppliedNotice({ applied }: { applied: AppliedDefinition[] }) {
  const effectOf = ({ change, status }: AppliedDefinition) =>
    change === 'updated' && status === 'live' ? 'variants' : change;
  const sentence = (effect: string, words: string) => {
    const ids = applied.filter((each) => effectOf(each) === effect).map(({ id }) => id);
    return ids.length > 0 && `${words} ${ids.join(', ')}. `;
  };
  return (
    <Notice
      tone={applied.some((each) => effectOf(each) === 'updated') ? 'warning' : 'good'}
      title="The definition is valid"
    >
      {sentence('created', 'Saving adds')}
      {sentence('updated', 'Saving replaces the draft, and drops the back-test, of')}
      {sentence('variants', 'Saving changes the list of variants of')}
      {sentence('unchanged', 'Already saved as written:')}
    </Notice>
  );
}
