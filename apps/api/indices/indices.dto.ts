import { IntersectionType } from '@nestjs/swagger';
import { INDEX_STATUSES, type IndexStatus } from '#indices';
import type { CalendarDate, Instant } from '#values';
import {
  ChoiceField,
  DateField,
  DayField,
  FlagField,
  IndexIdField,
  InstantField,
  MAX_ID,
  PageQuery,
  WholeField,
} from '../http/index.js';

export class IndexPath {
  @IndexIdField({ description: "The index's id" })
  id!: string;
}

export class IndexDayPath extends IndexPath {
  @DayField()
  date!: CalendarDate | 'latest';
}

export class VersionQuery {
  @WholeField(1, MAX_ID, { optional: true, description: 'The latest if absent' })
  version?: number;
}

export class IndicesQuery extends PageQuery {
  @ChoiceField(INDEX_STATUSES, { optional: true })
  status?: IndexStatus;
}

export class DryRunQuery {
  @FlagField({ optional: true, description: 'Checks, and stores nothing' })
  dryRun?: boolean;
}

export class RangeQuery {
  @DateField({ optional: true })
  from?: CalendarDate;

  @DateField({ optional: true })
  to?: CalendarDate;
}

export class RangePageQuery extends IntersectionType(RangeQuery, PageQuery) {}

export class ChangesQuery extends RangePageQuery {
  @ChoiceField(['asc', 'desc'], {
    optional: true,
    description: 'Of the days; oldest first if absent',
  })
  order?: 'asc' | 'desc';
}

export class LevelsQuery extends RangePageQuery {
  @InstantField({ optional: true, description: 'Gives what had been published by this instant' })
  asOf?: Instant;
}

export class IndexPageQuery extends PageQuery {
  @IndexIdField({ optional: true, description: 'Only those of this index' })
  index?: string;
}
