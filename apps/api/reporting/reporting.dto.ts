import { IntersectionType } from '@nestjs/swagger';
import { type Period, PERIODS } from '#analytics';
import { HISTORY_FORMATS, type HistoryFormat } from '#reporting';
import type { CalendarDate } from '#values';
import { ChoiceField, DateField, TextField } from '../http/index.js';
import { IndexPath } from '../indices/indices.dto.js';

const MAX_SERIES_LENGTH = 70;

class EndQuery {
  @DateField({ optional: true, description: 'Ends at the last close by this day, else the latest' })
  to?: CalendarDate;
}

export class AttributionQuery extends EndQuery {
  @DateField({
    optional: true,
    description: 'Starts at the last close by this day, else one close before the end',
  })
  from?: CalendarDate;
}

export class BenchmarkQuery {
  @TextField(MAX_SERIES_LENGTH, {
    optional: true,
    description: "`index:ID`, or for staff a symbol. The definition's if absent",
  })
  benchmark?: string;
}

export class StatisticsQuery extends IntersectionType(EndQuery, BenchmarkQuery) {
  @DateField({
    optional: true,
    description: 'Starts at the last close by this day, else the first',
  })
  from?: CalendarDate;
}

export class PerformanceQuery extends StatisticsQuery {
  @ChoiceField(PERIODS, { optional: true, description: 'Only this much of the end of the span' })
  period?: Period;
}

export class ProfileQuery {
  @DateField({ optional: true, description: 'At the last close by this day, else the latest' })
  date?: CalendarDate;
}

export class FactsheetQuery extends IntersectionType(ProfileQuery, BenchmarkQuery) {}

export class HistoryPath extends IndexPath {
  @ChoiceField(HISTORY_FORMATS)
  format!: HistoryFormat;
}
