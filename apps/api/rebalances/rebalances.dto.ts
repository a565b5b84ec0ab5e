import { IntersectionType } from '@nestjs/swagger';
import type { CalendarDate } from '#values';
import { DateField, FlagField, IndexIdField, PageQuery } from '../http/index.js';
import { IndexPath, RangeQuery } from '../indices/indices.dto.js';

export class RebalanceRangeQuery extends RangeQuery {
  @IndexIdField({ optional: true, description: 'Any index. Without it, all that are live' })
  index?: string;

  @FlagField({ optional: true, description: 'False leaves out daily rebalances' })
  daily?: boolean;
}

export class RebalancesQuery extends IntersectionType(RebalanceRangeQuery, PageQuery) {}

export class RebalanceFilePath extends IndexPath {
  @DateField({ description: 'The date in the file' })
  date!: CalendarDate;
}

export class SelectionPath extends IndexPath {
  @DateField({ description: 'The determination day' })
  date!: CalendarDate;
}
