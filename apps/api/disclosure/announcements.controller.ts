import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { type Principal, ROLES } from '#access';
import { Announcements } from '#publication';
import { Allow, Caller, NoSignOff, Returns } from '../http/index.js';
import { IndexPageQuery } from '../indices/indices.dto.js';
import { AnnouncementBody } from './disclosure.dto.js';
import { AnnouncementPage, PublishedAnnouncementView } from './disclosure.views.js';

@Controller('v1/announcements')
export class AnnouncementsController {
  constructor(private readonly announcements: Announcements) {}

  @Get()
  @Allow(...ROLES)
  @Returns("List the feed's announcements, newest first", AnnouncementPage)
  list(@Caller() caller: Principal, @Query() query: IndexPageQuery) {
    return this.announcements.list(caller, query);
  }

  @Post()
  @Allow('operator')
  @NoSignOff('It changes no level and no vote')
  @Returns('Publish an announcement in the feed', PublishedAnnouncementView, { status: 201 })
  publish(@Caller() caller: Principal, @Body() announcement: AnnouncementBody) {
    return this.announcements.publish(caller.email, announcement);
  }
}
