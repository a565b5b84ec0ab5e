import { z } from 'zod';
import {
  FILE_FORMATS,
  FILE_KINDS,
  FILE_NAMES,
  type FileFormat,
  type FileKind,
  type FileName,
  MAX_ARCHIVE_INDICES,
} from '#publication';
import type { CalendarDate } from '#values';
import { ChoiceField, dateText, DayField, decimalText, IndexIdField, view } from '../http/index.js';
import { IndexDayPath, IndexPath } from '../indices/indices.dto.js';

export class FilePath extends IndexDayPath {
  @ChoiceField(FILE_NAMES)
  name!: FileName;
}

export class FamilyLevelsPath extends IndexPath {
  @DayField({ description: '`latest` is the last day that every index in the file has published' })
  date!: CalendarDate | 'latest';

  @ChoiceField(FILE_FORMATS)
  format!: FileFormat;
}

export class ArchivePath {
  @DayField({ description: '`latest` gives the latest day of each index' })
  date!: CalendarDate | 'latest';
}

export class ArchiveQuery {
  @IndexIdField({
    optional: true,
    list: { min: 1, max: MAX_ARCHIVE_INDICES },
    description: 'If absent, all launched indices that the caller may see',
  })
  index?: string[];

  @ChoiceField(FILE_KINDS, { optional: true, list: { min: 1, max: FILE_KINDS.length } })
  kind?: FileKind[];

  @ChoiceField(FILE_FORMATS, { optional: true, description: 'Both if absent' })
  format?: FileFormat;
}

const ListedFileView = view('ListedFile', {
  name: z.enum(FILE_NAMES),
  rows: z.int(),
  bytes: z.int(),
  sha256: z.string(),
  problem: z.string().optional(),
});

export const ManifestView = view('Manifest', {
  index: z.string(),
  date: dateText,
  version: z.int(),
  backTested: z.boolean(),
  level: decimalText,
  layout: z.enum(['basket', 'strategy']),
  layoutVersion: z.int(),
  files: z.array(ListedFileView),
});
