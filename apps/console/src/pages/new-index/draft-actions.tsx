import { Button, Group, Text } from '@mantine/core';
import { Link, useNavigate } from 'react-router';
import { api, type IndexSummary } from '../../api/client.js';
import { queryClient } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import { Field, FormDialog, type FormValues, type Look } from '../../ui/index.js';

/** A variant is written in its parent, so only the parent can be duplicated or discarded. */
export function DraftActions({ index }: { index: IndexSummary }) {
  return (
    <Group gap={6} wrap="nowrap" justify="flex-end">
      <Button
        component={Link}
        to={url`/new/edit?index=${index.id}`}
        variant="default"
        size="compact-xs"
      >
        Edit
      </Button>
      {!index.variantOf && <DuplicateDialog index={index} look="row" />}
      {!index.variantOf && <DiscardDialog index={index} />}
    </Group>
  );
}

export function DuplicateDialog({
  index: { id, name },
  look,
}: {
  index: IndexSummary;
  look: Look;
}) {
  const navigate = useNavigate();
  async function duplicate(values: FormValues) {
    const body = { id: values.text('id'), name: values.text('name') };
    await api.POST('/v1/indices/{id}/copies', { params: { path: { id } }, body });
    await navigate(url`/new/edit?index=${body.id}`);
  }
  return (
    <FormDialog look={look} button="Duplicate" title={`Duplicate ${id}`} action={duplicate}>
      <Text size="sm">The new draft has the same rules, variants and members.</Text>
      <Field name="id" label="Id" defaultValue={`${id}-2`} />
      <Field name="name" label="Name" defaultValue={name} />
    </FormDialog>
  );
}

function DiscardDialog({ index: { id } }: { index: IndexSummary }) {
  const navigate = useNavigate();
  async function discard() {
    await api.DELETE('/v1/indices/{id}', { params: { path: { id } } });
    if (location.pathname === '/new') return;
    // Or the page that is being left would ask for the draft again.
    queryClient.removeQueries({ queryKey: ['api'] });
    await navigate('/new');
  }
  return (
    <FormDialog
      danger
      look="row"
      button="Discard"
      title={`Discard ${id}`}
      done={`${id} is discarded`}
      action={discard}
    >
      <Text size="sm">
        The draft goes with its variants and its back-test, and its rebalance files and documents
        are withdrawn. Prices stay. This cannot be undone.
      </Text>
    </FormDialog>
  );
}
