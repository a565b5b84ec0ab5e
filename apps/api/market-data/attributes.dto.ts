import { z } from 'zod';
import { MAX_ATTRIBUTE_NAME_LENGTH } from '#facts';
import { MAX_TEXT_LENGTH } from '#formats';
import type { CalendarDate } from '#values';
import { DateField, dateText, pageView, TextField, view } from '../http/index.js';
import { SymbolPath } from './instruments.dto.js';
import { EntryBody, SourceView } from './recorded.dto.js';
import { DatedFactsQuery } from './series.dto.js';

export class AttributePath extends SymbolPath {
  @TextField(MAX_ATTRIBUTE_NAME_LENGTH)
  attribute!: string;

  @DateField({ description: 'The day from which the value holds.' })
  date!: CalendarDate;
}

export class AttributesQuery extends DatedFactsQuery {
  @TextField(MAX_ATTRIBUTE_NAME_LENGTH, { optional: true, description: 'Only this attribute.' })
  attribute?: string;
}

export class AttributeBody extends EntryBody {
  @TextField(MAX_TEXT_LENGTH, { description: 'Text, or a number written as text.' })
  value!: string;
}

export const attributeTerms = {
  date: dateText,
  symbol: z.string(),
  attribute: z.string(),
  value: z.string(),
};

export const AttributePage = pageView(view('Attribute', { ...attributeTerms, source: SourceView }));

export const AttributeVersionPage = pageView(
  view('AttributeVersion', { ...attributeTerms, isWithdrawn: z.boolean(), source: SourceView }),
);
