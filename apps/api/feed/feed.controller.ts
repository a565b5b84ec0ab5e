import { Controller, Get, Query } from '@nestjs/common';
import { z } from 'zod';
import { type Principal, ROLES } from '#access';
import { Feed, FEED_EVENT_TYPES } from '#publication';
import { SignedHeadView } from '../audit/audit.dto.js';
import { Allow, anyMapping, Caller, instantText, Returns, view } from '../http/index.js';
import { IndexPageQuery } from '../indices/indices.dto.js';

const FeedEventView = view('FeedEvent', {
  cursor: z.string(),
  type: z.enum(FEED_EVENT_TYPES),
  index: z.string(),
  at: instantText,
  data: anyMapping,
  auditHead: SignedHeadView.optional(),
});
const FeedView = view('Feed', {
  items: z.array(FeedEventView),
  next: z.string(),
  auditHead: SignedHeadView.optional(),
});

@Controller('v1/feed')
export class FeedController {
  constructor(private readonly feed: Feed) {}

  @Get()
  @Allow(...ROLES)
  @Returns('Publications, restatements and announcements after a cursor, in order', FeedView)
  read(@Caller() caller: Principal, @Query() query: IndexPageQuery) {
    return this.feed.read(caller, query);
  }
}
