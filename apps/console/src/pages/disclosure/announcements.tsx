import { Box, Stack, Text } from '@mantine/core';
import { type Announcement, api } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import {
  Empty,
  Field,
  FormDialog,
  type FormValues,
  Loaded,
  LongField,
  Moment,
  More,
  Muted,
  OnlyFor,
  Panel,
  TextLink,
} from '../../ui/index.js';
import { useIndex } from '../index/context.js';

const PAGE_SIZE = 5;

/** The platform's own announcements have a key as their subject. */
const TITLES = new Map([
  ['launch', 'Launch'],
  ['ceased', 'Cessation'],
  ['engine-version', 'New engine version'],
]);

/** The announcements of the current index, newest first. A draft has none. */
export function AnnouncementsPanel() {
  const { id, status } = useIndex();
  const query = usePages('/v1/announcements', { query: { index: id, limit: PAGE_SIZE } });
  if (status === 'draft') return null;
  return (
    <Panel flush title="Announcements" actions={<Announce id={id} />}>
      <Loaded query={query}>
        {(items) =>
          items.length === 0 ? (
            <Empty>Nothing has been announced.</Empty>
          ) : (
            <Stack p="md">
              {items.map((item) => (
                <Item key={item.cursor} announcement={item} />
              ))}
            </Stack>
          )
        }
      </Loaded>
      {query.hasNextPage && (
        <More loading={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
          Show earlier ones
        </More>
      )}
    </Panel>
  );
}

function Item({ announcement }: { announcement: Announcement }) {
  const { subject, text, at, effectiveDate, consultation } = announcement;
  const title = TITLES.get(subject) ?? subject;
  return (
    <Box component="article">
      <Text size="sm" fw={600}>
        {consultation ? (
          <TextLink to={url`/consultations/${consultation}`}>{title}</TextLink>
        ) : (
          title
        )}
      </Text>
      <Muted>
        <Moment at={at} />
        {effectiveDate && ` · effective ${effectiveDate}`}
      </Muted>
      <div className="prose">{text}</div>
    </Box>
  );
}

function Announce({ id }: { id: string }) {
  return (
    <OnlyFor roles={['operator']}>
      <FormDialog
        button="Announce"
        title={`Publish an announcement for ${id}`}
        submit="Publish"
        size="lg"
        done="The announcement is published."
        action={(values) => api.POST('/v1/announcements', { body: announcementOf(values) })}
      >
        <AnnouncementFields index={id} />
      </FormDialog>
    </OnlyFor>
  );
}

export function AnnouncementFields({ index }: { index?: string }) {
  return (
    <>
      <Field
        name="indices"
        label="Indices"
        defaultValue={index}
        description="Their ids, with commas between. A parent stands for its variants too."
      />
      <Field name="subject" label="Subject" />
      <LongField
        name="text"
        label="Text"
        rows={8}
        description="Subscribers get it at once, and it cannot be taken back."
      />
    </>
  );
}

export function announcementOf(values: FormValues) {
  return {
    indices: values.list('indices'),
    subject: values.text('subject'),
    text: values.text('text'),
  };
}
