import { PickType } from '@nestjs/swagger';
import { z } from 'zod';
import { INPUT_KINDS } from '#proof';
import type { Instant } from '#values';
import {
  dateText,
  DecimalField,
  decimalText,
  IndexIdField,
  InstantField,
  instantText,
  MAX_ID,
  pageView,
  TextField,
  view,
  WholeField,
} from '../http/index.js';
import { ExplanationView } from '../indices/explanation.views.js';
import { ImportQuery, MAX_FILE_NAME_LENGTH } from '../market-data/imports.dto.js';
import { SourceView } from '../market-data/recorded.dto.js';

const optional = true;

export class VersionsQuery {
  @WholeField(1, MAX_ID, { optional, description: 'The version before `to` if absent' })
  from?: number;

  @WholeField(1, MAX_ID, { optional, description: 'The latest version if absent' })
  to?: number;
}

export class ReconciliationQuery extends PickType(ImportQuery, [
  'dateOrder',
  'decimalMark',
  'sheet',
  'encoding',
  'column',
  'where',
] as const) {
  @TextField(MAX_FILE_NAME_LENGTH, { optional, description: "The file's name, for messages" })
  name?: string;

  @IndexIdField({ optional, description: 'Only this index. A file with no index column needs it' })
  index?: string;

  @DecimalField({ optional, description: 'The largest difference that passes. Zero if absent' })
  toleranceBps?: string;

  @InstantField({ optional, description: 'Compares with what had been published by this instant' })
  asOf?: Instant;
}

const ComparedVersionView = view('ComparedVersion', {
  version: z.int(),
  level: decimalText,
  publishedAt: instantText,
  divisor: decimalText.optional(),
  calculation: ExplanationView.shape.calculation,
  continuesFrom: z.object({ date: dateText, version: z.int(), level: decimalText }).nullable(),
});

const ComparedInputView = view('ComparedInput', {
  value: z.string(),
  carriedFrom: dateText.optional(),
  version: z.int().optional(),
  source: SourceView.nullable(),
});

const ChangedInputView = view('ChangedInput', {
  kind: z.enum(INPUT_KINDS),
  name: z.string(),
  before: ComparedInputView.nullable(),
  after: ComparedInputView.nullable(),
  changedBy: SourceView.nullable(),
});

const ChangedValuesView = view('ChangedValues', {
  items: z.array(
    z.object({ name: z.string(), before: z.string().nullable(), after: z.string().nullable() }),
  ),
  total: z.int(),
});

export const DifferencesView = view('LevelDifferences', {
  index: z.string(),
  date: dateText,
  before: ComparedVersionView,
  after: ComparedVersionView,
  change: decimalText,
  changeBps: decimalText.nullable(),
  inputs: z.object({ items: z.array(ChangedInputView), total: z.int() }),
  definition: ChangedValuesView,
  startingState: ChangedValuesView,
  terms: ChangedValuesView,
  holdings: ChangedValuesView,
});

const day = { index: z.string(), date: dateText };

export const ReconciliationView = view('Reconciliation', {
  id: z.int(),
  agrees: z.boolean(),
  compared: z.int(),
  outside: z.int(),
  breaks: z.array(
    z.object({
      ...day,
      ours: decimalText,
      theirs: decimalText,
      differenceBps: decimalText.nullable(),
      isOverTolerance: z.boolean(),
    }),
  ),
  missing: z.array(
    z.object({ ...day, level: decimalText, missingFrom: z.enum(['ours', 'theirs']) }),
  ),
});

const ReconciliationSummaryView = view('ReconciliationSummary', {
  id: z.int(),
  name: z.string(),
  sha256: z.string(),
  indices: z.array(z.string()),
  toleranceBps: decimalText,
  asOf: instantText.nullable(),
  agrees: z.boolean(),
  compared: z.int(),
  breakCount: z.int().describe('The differences that are over the tolerance'),
  missingCount: z.int(),
  actor: z.string(),
  reconciledAt: instantText,
});
export const ReconciliationPage = pageView(ReconciliationSummaryView);

export const KeptReconciliationView = view('KeptReconciliation', {
  ...ReconciliationSummaryView.shape,
  ...ReconciliationView.shape,
});
