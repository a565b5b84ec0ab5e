import { IntersectionType } from '@nestjs/swagger';
import { z } from 'zod';
import {
  DATE_ORDERS,
  type DateOrder,
  DECIMAL_MARKS,
  type DecimalMark,
  FILE_FORMATS,
  FILE_KINDS,
  MAPPABLE_FIELDS,
  MAX_MAPPINGS,
  MAX_SYMBOL_LENGTH,
} from '#formats';
import type { Instant } from '#values';
import {
  ChoiceField,
  DateField,
  FlagField,
  InstantField,
  instantText,
  MAX_REASON_LENGTH,
  pageView,
  TextField,
  view,
} from '../http/index.js';
import { RECORDED } from './recorded.dto.js';

export const MAX_FILE_NAME_LENGTH = 500;
export const MAX_MAPPING_NAME_LENGTH = 100;
const MAX_MAPPING_LENGTH = 1000;

const optional = true;

export class ImportForm {
  @TextField(MAX_REASON_LENGTH, {
    optional,
    min: 0,
    description: 'Needed to change what a published level used.',
  })
  reason?: string;
}

/** The options that belong to a layout, which a column mapping can keep. */
export class LayoutFields {
  @TextField(MAX_MAPPING_LENGTH, {
    optional,
    list: { max: MAX_MAPPINGS, isRepeated: true },
    description: `FIELD=HEADER reads that header as that field. The fields are ${MAPPABLE_FIELDS.join(', ')}.`,
  })
  column?: string[];

  @TextField(MAX_MAPPING_LENGTH, {
    optional,
    list: { max: MAX_MAPPINGS, isRepeated: true },
    description: 'HEADER=VALUE keeps only those rows. Values for one header are alternatives.',
  })
  where?: string[];

  @ChoiceField(DATE_ORDERS, { optional })
  dateOrder?: DateOrder;

  @ChoiceField(DECIMAL_MARKS, { optional })
  decimalMark?: DecimalMark;

  @TextField(100, { optional, description: "The name of a workbook's sheet." })
  sheet?: string;

  @TextField(40, {
    optional,
    description: 'For text that has no byte-order mark and is not UTF-8.',
  })
  encoding?: string;
}

export class ImportQuery extends IntersectionType(ImportForm, LayoutFields) {
  @TextField(MAX_FILE_NAME_LENGTH, {
    description: "The file's name, which is also the symbol of a file that holds one series.",
  })
  name!: string;

  @FlagField({ optional, description: 'Shows what would happen, and stores nothing.' })
  dryRun?: boolean;

  @TextField(MAX_SYMBOL_LENGTH, { optional, description: 'For a file of one series.' })
  symbol?: string;

  @TextField(MAX_SYMBOL_LENGTH, { optional, description: 'For a rebalance with no index column.' })
  index?: string;

  @DateField({ optional, description: 'For a rebalance with no date column.' })
  date?: string;

  @InstantField({ optional, description: 'For an option chain with no time column.' })
  time?: Instant;

  @FlagField({
    optional,
    description: 'Leaves out cash lines, and scales the weights to sum to 1.',
  })
  rescale?: boolean;

  @TextField(MAX_MAPPING_NAME_LENGTH, {
    optional,
    description: 'The name of a saved column mapping.',
  })
  mapping?: string;
}

const READING = {
  kind: z.enum([...FILE_KINDS, 'archive']),
  format: z.enum(FILE_FORMATS),
  rows: z.int(),
  encoding: z.string().optional(),
  separator: z.string().optional(),
  sheet: z.string().optional(),
  columns: z.object({
    recognised: z.array(z.object({ header: z.string(), as: z.string() })),
    ignored: z.array(z.string()),
  }),
  symbols: z.array(z.string()).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  notes: z.array(z.string()),
};

const ReadingView = view('FileReading', {
  ...READING,
  /** The files of a ZIP. */
  files: z.array(view('ArchivedFile', { name: z.string(), ...READING })).optional(),
});

export const ImportReportView = view('ImportReport', {
  ...RECORDED,
  name: z.string(),
  sha256: z.string(),
  size: z.int(),
  read: ReadingView,
});

export const ImportView = view('Import', {
  ...ImportReportView.shape,
  id: z.int(),
  actor: z.string(),
  reason: z.string().nullable(),
  recordedAt: instantText,
});

export const ImportPage = pageView(ImportView);
