import { z } from 'zod';
import { MAX_SYMBOL_LENGTH } from '#formats';
import type { CalendarDate } from '#values';
import { DateField, dateText, decimalText, pageView, TextField, view } from '../http/index.js';
import { SourceView } from './recorded.dto.js';

export class RebalanceFilePath {
  @TextField(MAX_SYMBOL_LENGTH)
  index!: string;

  @DateField()
  date!: CalendarDate;
}

export const fileMembers = z.array(
  z.object({ symbol: z.string(), weight: decimalText.optional() }),
);

export const RebalanceFileVersionPage = pageView(
  view('RebalanceFileVersion', {
    index: z.string(),
    date: dateText,
    members: fileMembers,
    isWithdrawn: z.boolean(),
    source: SourceView,
  }),
);
