import { z } from 'zod';
import { ACTION_TYPES, type ActionType } from '#facts';
import { MAX_NUMBER_LENGTH, MAX_SYMBOL_LENGTH } from '#formats';
import type { CalendarDate } from '#values';
import {
  ChoiceField,
  DateField,
  dateText,
  DecimalField,
  decimalText,
  pageView,
  TextField,
  view,
} from '../http/index.js';
import { EntryBody, SourceView } from './recorded.dto.js';
import { DatedFactsQuery } from './series.dto.js';

const optional = true;

export const CurrencyField = () =>
  TextField(3, { optional, description: "Of the amount, if it is not the security's own." });

export class ActionPath {
  @TextField(1000)
  id!: string;
}

export class ActionQuery extends DatedFactsQuery {
  @TextField(MAX_SYMBOL_LENGTH, { optional, description: 'As the symbol or the other symbol.' })
  symbol?: string;

  @ChoiceField(ACTION_TYPES, { optional })
  type?: ActionType;
}

export class ActionBody extends EntryBody {
  @TextField(MAX_SYMBOL_LENGTH)
  symbol!: string;

  @DateField()
  exDate!: CalendarDate;

  @ChoiceField(ACTION_TYPES)
  type!: ActionType;

  @DecimalField({ optional })
  amount?: string;

  @CurrencyField()
  currency?: string;

  @TextField(MAX_NUMBER_LENGTH, { optional, description: '`3:2` or `1.5`.' })
  ratio?: string;

  @TextField(MAX_SYMBOL_LENGTH, { optional })
  otherSymbol?: string;
}

export const actionTerms = {
  amount: decimalText.optional(),
  currency: z.string().optional(),
  ratio: z.string().optional(),
  otherSymbol: z.string().optional(),
};

export const ActionView = view('RecordedAction', {
  id: z.string(),
  symbol: z.string(),
  exDate: dateText,
  type: z.enum(ACTION_TYPES),
  ...actionTerms,
  source: SourceView,
});

export const ActionPage = pageView(ActionView);

export const ActionVersionPage = pageView(
  view('ActionVersion', { ...ActionView.shape, isWithdrawn: z.boolean() }),
);
