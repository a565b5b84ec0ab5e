import { Body, Controller, Get, Param, Post, Put, Query } from '@nestjs/common';
import { type Principal, STAFF } from '#access';
import { CalendarDays } from '#market-data';
import { Allow, Caller, MayNeedSignOff, Returns } from '../http/index.js';
import {
  CalendarDayBody,
  CalendarDayPath,
  CalendarPage,
  CalendarPath,
  SpecialDayPage,
  YearQuery,
} from './calendars.dto.js';
import { authorOf, JustifiedBody, OutcomeView } from './recorded.dto.js';

@Controller('v1/calendars')
export class CalendarsController {
  constructor(private readonly days: CalendarDays) {}

  @Get()
  @Allow(...STAFF)
  @Returns('List calendars', CalendarPage)
  async list() {
    return { items: await this.days.calendars(), next: null };
  }

  @Get(':name/days')
  @Allow(...STAFF)
  @Returns("List a year's holidays, closures and early closes", SpecialDayPage)
  async specialDays(@Param() { name }: CalendarPath, @Query() { year }: YearQuery) {
    return { items: await this.days.specialDays(name, year), next: null };
  }

  @Put(':name/days/:date')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Add a closure, holiday or early close, or open a day', OutcomeView)
  set(
    @Caller() caller: Principal,
    @Param() { name, date }: CalendarDayPath,
    @Body() body: CalendarDayBody,
  ) {
    const { kind, close } = body;
    return this.days.set(authorOf(caller, body), { calendar: name, date, kind, close });
  }

  @Post(':name/days/:date/withdrawal')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Withdraw a day that was added to a calendar', OutcomeView)
  withdraw(
    @Caller() caller: Principal,
    @Param() { name, date }: CalendarDayPath,
    @Body() body: JustifiedBody,
  ) {
    return this.days.withdraw(authorOf(caller, body), name, date);
  }
}
