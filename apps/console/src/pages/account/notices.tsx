import { Button, Checkbox, Group } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { api, dataOf, type NoticeChoices } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { useHasRole } from '../../api/session.js';
import { capitalised } from '../../format/words.js';
import { ErrorNotice, Form, type FormValues, Loaded, Notice, Panel } from '../../ui/index.js';

/** What the signed-in user is told of by mail. */
export function NoticesPanel() {
  return (
    <Panel title="Mail me when">
      <Loaded query={useGet('/v1/session/notices', {})}>
        {(choices) => <Choices {...choices} />}
      </Loaded>
    </Panel>
  );
}

function Choices({ hasMailServer, topics }: NoticeChoices) {
  const canTest = useHasRole('admin', 'operator', 'committee') && hasMailServer;
  const save = (values: FormValues) => {
    const ticked = topics.filter(({ topic }) => values.has(topic));
    return api.PUT('/v1/session/notices', { body: { topics: ticked.map(({ topic }) => topic) } });
  };
  return (
    <Form submit="Save choices" action={save} done="Your choices are saved.">
      {!hasMailServer && (
        <Notice tone="warning">The platform has no mail server yet, so nothing is sent.</Notice>
      )}
      {topics.map(({ topic, description, wanted }) => (
        <Checkbox key={topic} name={topic} label={description} defaultChecked={wanted} />
      ))}
      {canTest && <TestMessage />}
    </Form>
  );
}

function TestMessage() {
  const test = useMutation({ mutationFn: () => dataOf(api.POST('/v1/session/notices/test')) });
  return (
    <>
      <Group>
        <Button variant="default" size="xs" loading={test.isPending} onClick={() => test.mutate()}>
          Send me a test message
        </Button>
      </Group>
      {test.data && (
        <Notice tone={test.data.ok ? 'good' : 'bad'}>{capitalised(test.data.message)}</Notice>
      )}
      <ErrorNotice error={test.error} />
    </>
  );
}
