import { z } from 'zod';
import { type Field, FIELDS } from '#facts';
import type { CalendarDate, Instant } from '#values';
import {
  ChoiceField,
  DateField,
  dateText,
  DecimalField,
  decimalText,
  InstantField,
  PageQuery,
  pageView,
  view,
} from '../http/index.js';
import { SymbolPath } from './instruments.dto.js';
import { EntryBody, SourceView } from './recorded.dto.js';

export class SeriesPath extends SymbolPath {
  @ChoiceField(FIELDS)
  field!: Field;
}

export class ObservationPath extends SeriesPath {
  @DateField()
  date!: CalendarDate;
}

export class DatedFactsQuery extends PageQuery {
  @DateField({ optional: true })
  from?: CalendarDate;

  @DateField({ optional: true })
  to?: CalendarDate;

  @InstantField({ optional: true, description: 'Reads what was known at this instant.' })
  asOf?: Instant;
}

export class SeriesQuery extends DatedFactsQuery {
  @ChoiceField(['asc', 'desc'], { optional: true, description: 'By date. The default is `asc`.' })
  order?: 'asc' | 'desc';
}

export class ObservationBody extends EntryBody {
  @DecimalField()
  value!: string;
}

export const ObservationPage = pageView(
  view('Observation', { date: dateText, value: decimalText, batch: z.int(), version: z.int() }),
);

export const ObservationVersionPage = pageView(
  view('ObservationVersion', { value: decimalText.nullable(), source: SourceView }),
);
