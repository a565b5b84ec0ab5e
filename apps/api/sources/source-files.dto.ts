import { z } from 'zod';
import { SOURCE_FILE_STATUSES, type SourceFileStatus } from '#sources';
import {
  ChoiceField,
  dateText,
  instantText,
  MAX_REASON_LENGTH,
  PageQuery,
  pageView,
  TextField,
  UuidField,
  view,
} from '../http/index.js';

export class SourceFilesQuery extends PageQuery {
  @UuidField({ optional: true })
  source?: string;

  @ChoiceField(['open', ...SOURCE_FILE_STATUSES], {
    optional: true,
    description: 'open stands for all that need a person.',
  })
  status?: SourceFileStatus | 'open';
}

export class FileDismissalBody {
  @TextField(MAX_REASON_LENGTH)
  reason!: string;
}

const SourceFileView = view('SourceFile', {
  id: z.int(),
  source: z.object({ id: z.string(), name: z.string() }),
  name: z.string(),
  /** The date in its name. */
  date: dateText.nullable(),
  sha256: z.string().nullable(),
  fetchedAt: instantText,
  status: z.enum(SOURCE_FILE_STATUSES),
  message: z.string().nullable(),
  import: z.int().nullable(),
  signOff: z.int().nullable(),
});

export const SourceFilePage = pageView(SourceFileView);
