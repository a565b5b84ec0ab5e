import { z } from 'zod';
import { type Topic, TOPICS } from '#delivery';
import { ChoiceField, view } from '../http/index.js';

export class NoticeChoicesBody {
  @ChoiceField(TOPICS, {
    list: { max: TOPICS.length },
    description: 'The topics to be told of. Empty for none.',
  })
  topics!: Topic[];
}

export const NoticeChoicesView = view('NoticeChoices', {
  hasMailServer: z.boolean(),
  topics: z.array(
    view('NoticeChoice', { topic: z.enum(TOPICS), description: z.string(), wanted: z.boolean() }),
  ),
});

export const MailTestView = view('MailTest', { ok: z.boolean(), message: z.string() });
