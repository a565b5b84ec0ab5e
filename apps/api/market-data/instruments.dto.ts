import { z } from 'zod';
import { FIELDS, FREQUENCIES } from '#facts';
import { MAX_STALE_DAYS, MAX_SYMBOL_LENGTH, MAX_TEXT_LENGTH } from '#formats';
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
  TextField,
  view,
  WholeField,
} from '../http/index.js';
import { EntryBody, JustifiedBody, SourceView } from './recorded.dto.js';

const optional = true;
const FROM =
  'From this day the symbol names this instrument, and no longer whichever had it before.';

export class SymbolPath {
  @TextField(MAX_SYMBOL_LENGTH)
  symbol!: string;
}

export class SymbolSearchQuery extends PageQuery {
  @TextField(100, {
    optional,
    min: 0,
    description: 'Part of a symbol, name, issuer or identifier.',
  })
  search?: string;
}

export class InstrumentQuery {
  @DateField({ optional, description: 'The day on which it has the symbol. The default is today.' })
  date?: CalendarDate;

  @InstantField({ optional })
  asOf?: Instant;
}

export class InstrumentRowQuery {
  @DateField({ optional, description: FROM })
  from?: CalendarDate;
}

export class InstrumentWithdrawalBody extends JustifiedBody {
  @DateField({ optional, description: FROM })
  from?: CalendarDate;
}

const Detail = () => TextField(MAX_TEXT_LENGTH, { optional, min: 0 });

export class InstrumentBody extends EntryBody {
  @DateField({ optional, description: FROM })
  from?: CalendarDate;

  @Detail() name?: string;
  @Detail() type?: string;
  @Detail() currency?: string;
  @Detail() country?: string;
  @Detail() issuer?: string;
  @Detail() sector?: string;
  @Detail() industry?: string;
  @Detail() exchange?: string;
  @Detail() root?: string;
  @Detail() isin?: string;
  @Detail() figi?: string;
  @Detail() cusip?: string;
  @Detail() sedol?: string;
  @Detail() calendar?: string;

  @DateField({ optional, description: 'The last day of a futures contract.' })
  expiry?: CalendarDate;

  @WholeField(0, MAX_STALE_DAYS, { optional })
  maxStaleDays?: number;

  @DecimalField({
    optional,
    description: 'The largest daily move that needs no action, such as 0.25.',
  })
  maxMove?: string;

  @ChoiceField(FREQUENCIES, { optional })
  frequency?: string;
}

const text = z.string().optional();

const DetailsView = view('InstrumentDetails', {
  name: text,
  type: text,
  currency: text,
  country: text,
  issuer: text,
  sector: text,
  industry: text,
  exchange: text,
  root: text,
  expiry: dateText.optional(),
  isin: text,
  figi: text,
  cusip: text,
  sedol: text,
  maxStaleDays: z.int().optional(),
  maxMove: decimalText.optional(),
  calendar: text,
  frequency: z.enum(FREQUENCIES).optional(),
});

const RowView = view('InstrumentRow', {
  symbol: z.string(),
  from: dateText.optional(),
  ...DetailsView.shape,
});

export const InstrumentView = view('Instrument', {
  symbol: z.string(),
  /** From its rows under all its symbols. */
  details: DetailsView,
  symbols: z.array(
    z.object({ symbol: z.string(), from: dateText.nullable(), until: dateText.nullable() }),
  ),
  rows: z.array(RowView),
  fields: z.array(z.enum(FIELDS)),
});

export const InstrumentVersionPage = pageView(
  view('InstrumentVersion', { ...RowView.shape, isWithdrawn: z.boolean(), source: SourceView }),
);

export const SymbolPage = pageView(
  view('SymbolSummary', {
    symbol: z.string(),
    name: z.string().nullable(),
    type: z.string().nullable(),
    currency: z.string().nullable(),
    lastDate: dateText.nullable(),
    lastClose: decimalText.nullable(),
  }),
);
