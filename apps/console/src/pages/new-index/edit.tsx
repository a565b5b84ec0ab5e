import { Button, Group } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Navigate, useNavigate } from 'react-router';
import { api, ApiError, type AppliedDefinition, dataOf, rawBody } from '../../api/client.js';
import { useChange, useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import { yamlOf } from '../../format/yaml.js';
import { ErrorNotice, Loaded, Muted, Notice, useFilter } from '../../ui/index.js';
import { Editor } from './editor.js';
import { withLines } from './fault-lines.js';
import { StepPage } from './steps.js';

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
      about="The definition is checked as you type. Saving makes drafts, which no subscriber sees."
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

async function apply(text: string, dryRun: boolean): Promise<AppliedDefinition[]> {
  const request = { params: { query: { dryRun } }, ...rawBody(text, 'application/yaml') };
  return (await dataOf(api.POST('/v1/indices', request))).items;
}

/** A refusal is the check's result, and stays on the page until the next one arrives. */
async function check(text: string) {
  try {
    return { applied: await apply(text, true), faults: [] };
  } catch (error) {
    if (!(error instanceof ApiError) || error.status === 401) throw error;
    return { error, faults: withLines(text, error.faults) };
  }
}

function DefinitionForm({ initial }: { initial: string }) {
  const navigate = useNavigate();
  const [text, setText] = useState(initial);
  const [settled] = useDebouncedValue(text, TYPING_MS);
  const checked = useQuery({
    queryKey: ['check', settled],
    queryFn: () => check(settled),
    placeholderData: keepPreviousData,
    gcTime: 0,
  }).data;
  const save = useChange(async () => {
    const ids = (await apply(text, false)).map(({ id }) => ['index', id]);
    await navigate(`/new/back-test?${new URLSearchParams(ids).toString()}`);
  });
  const faults = checked?.faults ?? [];
  return (
    <>
      <Editor
        text={text}
        faults={faults}
        onChange={(next) => {
          setText(next);
          save.reset();
        }}
      />
      {faults.length === 0 && <ErrorNotice error={save.error ?? checked?.error ?? null} />}
      {checked?.error?.status === 409 && (
        <Muted>To make a new index beside it, give each definition an id of its own.</Muted>
      )}
      {!checked && <Muted>Checking…</Muted>}
      {checked?.applied && !save.error && <AppliedNotice applied={checked.applied} />}
      <Group justify="flex-end">
        <Button loading={save.isPending} onClick={() => save.mutate()}>
          Save and continue
        </Button>
      </Group>
    </>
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
