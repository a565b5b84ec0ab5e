import { Injectable } from '@nestjs/common';
import type { Principal } from '#access';
import type { Index } from '#indices';
import type { CalendarDate } from '#values';
import { Performances } from '../performances.js';
import { Profiles } from '../profiles.js';
import { documentOf } from './document.js';
import { pdfOf } from './pdf.js';

export interface FactsheetQuery {
  readonly date?: CalendarDate | undefined;
  readonly benchmark?: string | undefined;
}

/** An index on one or two pages. It is made on request, from each day's latest version. */
@Injectable()
export class Factsheets {
  constructor(
    private readonly profiles: Profiles,
    private readonly performances: Performances,
  ) {}

  async of(caller: Principal, index: Index, { date, benchmark }: FactsheetQuery) {
    const profile = await this.profiles.of(index, date);
    const query = { to: profile.date, benchmark };
    const statistics = await this.performances.statistics(caller, index, query);
    const performance = await this.performances.daily(caller, index, query);
    const content = await pdfOf(documentOf({ index, profile, statistics, performance }));
    return { date: profile.date, content };
  }
}
