import { z } from 'zod';
import { DATE_ORDERS, DECIMAL_MARKS, MAX_SYMBOL_LENGTH } from '#formats';
import { SOURCE_TYPES, type SourceType } from '#sources';
import {
  ChoiceField,
  FlagField,
  instantText,
  NestedField,
  pageView,
  TextField,
  UuidField,
  view,
  WholeField,
} from '../http/index.js';
import { LayoutFields, MAX_MAPPING_NAME_LENGTH } from '../market-data/imports.dto.js';
import { ConnectionBody, connectionShape } from '../remote/connection.dto.js';

const MAX_NAME_LENGTH = 100;
const MAX_SECONDS = 86_400;
const MAX_SETTLE_SECONDS = 3600;
const MAX_LAG_DAYS = 30;

const optional = (description: string) => ({ optional: true, description });
/** Text that a change can clear by giving it empty. */
const clearable = (description: string) => ({ ...optional(description), min: 0 });

class SourceOptionsBody extends LayoutFields {
  @TextField(MAX_SYMBOL_LENGTH, optional('For files of one series.'))
  symbol?: string;

  @TextField(MAX_SYMBOL_LENGTH, optional('For rebalances with no index column.'))
  index?: string;

  @FlagField(optional('Leaves out cash lines, and scales the weights to sum to 1.'))
  rescale?: boolean;
}

class SourceSettingsBody extends ConnectionBody {
  @TextField(2000, optional('http: the address of the file. It may hold a date, as {YYYYMMDD}.'))
  url?: string;

  @TextField(
    4000,
    clearable('http: the Authorization header. It is stored encrypted, and never shown again.'),
  )
  authorization?: string;

  @TextField(
    200,
    optional('The names to take, with * and ?, or a date as {YYYYMMDD}. * by default.'),
  )
  pattern?: string;

  @WholeField(1, MAX_SECONDS, optional('How often to look. 60 by default.'))
  everySeconds?: number;

  @WholeField(0, MAX_SETTLE_SECONDS, optional('How long a file must stay unchanged. 5 by default.'))
  settleSeconds?: number;

  @TextField(5, clearable('HH:MM. A business day with no file by then raises an alert.'))
  expectedBy?: string;

  @TextField(200, optional('The days on which files come. WEEKDAYS by default.'))
  calendar?: string;

  @TextField(64, clearable("Of expectedBy. The calendar's by default."))
  timeZone?: string;

  @WholeField(0, MAX_LAG_DAYS, optional('Business days from the date in a name to its arrival.'))
  lagDays?: number;

  @TextField(MAX_MAPPING_NAME_LENGTH, clearable('A saved column mapping, which is copied.'))
  mapping?: string;

  @NestedField(SourceOptionsBody, optional('Reading options, as for an import.'))
  options?: SourceOptionsBody;

  @TextField(20, optional('Second source: by how much closes may differ. "0.5%" by default.'))
  tolerance?: string;

  @FlagField(optional('Second source: use its closes where the first has none by the cut-off.'))
  fallback?: boolean;

  @WholeField(0, MAX_SECONDS, optional("Second source: how long the first's closes wait for it."))
  waitSeconds?: number;

  @FlagField({ optional: true })
  paused?: boolean;
}

export class SourceChangeBody extends SourceSettingsBody {
  @TextField(MAX_NAME_LENGTH, { optional: true })
  name?: string;
}

class SourceKindBody extends SourceSettingsBody {
  @ChoiceField(SOURCE_TYPES)
  type!: SourceType;

  @UuidField(optional('Makes it a second source: the id of the source that it checks.'))
  checks?: string;
}

export class NewSourceBody extends SourceKindBody {
  @TextField(MAX_NAME_LENGTH)
  name!: string;
}

export class SourceTestBody extends SourceKindBody {
  @TextField(MAX_NAME_LENGTH, { optional: true, min: 0 })
  name?: string;
}

const OptionsView = view('SourceOptions', {
  column: z.array(z.string()).optional(),
  where: z.array(z.string()).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  sheet: z.string().optional(),
  encoding: z.string().optional(),
  symbol: z.string().optional(),
  index: z.string().optional(),
  rescale: z.boolean().optional(),
});

export const SourceView = view('Source', {
  id: z.string(),
  name: z.string(),
  type: z.enum(SOURCE_TYPES),
  ...connectionShape,
  url: z.string().optional(),
  hasCredentials: z.boolean(),
  pattern: z.string(),
  everySeconds: z.int(),
  settleSeconds: z.int(),
  expectedBy: z.string(),
  calendar: z.string(),
  timeZone: z.string(),
  lagDays: z.int(),
  mapping: z.string(),
  options: OptionsView,
  checks: z.string().nullable(),
  tolerance: z.string(),
  fallback: z.boolean(),
  waitSeconds: z.int(),
  paused: z.boolean(),
  createdAt: instantText,
  polledAt: instantText.nullable(),
  /** Why the last poll failed. */
  error: z.string().nullable(),
});

export const SourcePage = pageView(SourceView);
