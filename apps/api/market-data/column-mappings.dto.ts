import { z } from 'zod';
import { DATE_ORDERS, DECIMAL_MARKS, MAX_COLUMNS, MAX_TEXT_LENGTH } from '#formats';
import { instantText, pageView, TextField, view } from '../http/index.js';
import { LayoutFields, MAX_MAPPING_NAME_LENGTH } from './imports.dto.js';

export class ColumnMappingPath {
  @TextField(MAX_MAPPING_NAME_LENGTH)
  name!: string;
}

export class ColumnMappingBody extends LayoutFields {
  @TextField(MAX_TEXT_LENGTH, {
    min: 0,
    list: { min: 1, max: MAX_COLUMNS, isRepeated: true },
    description:
      'The cells of the header, in any order. The mapping is offered when they come again.',
  })
  header!: string[];
}

export const ColumnMappingView = view('ColumnMapping', {
  name: z.string(),
  header: z.array(z.string()),
  column: z.array(z.string()).optional(),
  where: z.array(z.string()).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  sheet: z.string().optional(),
  encoding: z.string().optional(),
  savedBy: z.string(),
  savedAt: instantText,
});

export const ColumnMappingPage = pageView(ColumnMappingView);

export const ColumnFieldsView = view('ColumnFields', { fields: z.array(z.string()) });
