import { Body, Controller, Get, Post, Put } from '@nestjs/common';
import { ACTING_STAFF, type Principal, ROLES } from '#access';
import { MailboxChannel, NoticeChoices } from '#delivery';
import { Allow, Caller, NoSignOff, Returns } from '../http/index.js';
import { MailTestView, NoticeChoicesBody, NoticeChoicesView } from './notices.dto.js';

@Controller('v1/session/notices')
export class NoticesController {
  constructor(
    private readonly choices: NoticeChoices,
    private readonly mailboxes: MailboxChannel,
  ) {}

  @Get()
  @Allow(...ROLES)
  @Returns('What the caller may be told of by mail, and has chosen', NoticeChoicesView)
  get(@Caller() caller: Principal) {
    return this.choices.of(caller);
  }

  @Put()
  @Allow(...ROLES)
  @NoSignOff('It changes only what the caller is told of')
  @Returns('Choose what to be told of by mail', NoticeChoicesView)
  set(@Caller() caller: Principal, @Body() { topics }: NoticeChoicesBody) {
    return this.choices.set(caller, topics);
  }

  @Post('test')
  @Allow(...ACTING_STAFF)
  @NoSignOff('It stores nothing')
  @Returns('Send the caller a test message', MailTestView)
  test(@Caller() caller: Principal) {
    return this.mailboxes.sendTest(caller);
  }
}
