import type { Rows } from '#platform';

export const SOURCE_FILE_STATUSES = [
  'fetched',
  'imported',
  'duplicate',
  'empty',
  'compared',
  'waiting',
  'sign-off',
  'refused',
  'disputed',
  'dismissed',
  'superseded',
] as const;
export type SourceFileStatus = (typeof SOURCE_FILE_STATUSES)[number];

/** Those that need a person. */
export const OPEN_STATUSES: readonly SourceFileStatus[] = [
  'waiting',
  'sign-off',
  'refused',
  'disputed',
];

export type SourceFile = Rows.SourceFile;

/** What has become of a file. */
export interface FileResult {
  readonly status: SourceFileStatus;
  readonly message?: string | undefined;
  readonly batch?: number | null | undefined;
  readonly signOff?: number | undefined;
}

export const fileSubjectOf = ({ id }: Pick<SourceFile, 'id'>) => `source-file:${id}`;

/** The name under which it is read, which is the symbol of a file that holds one series. */
export const baseNameOf = ({ name }: Pick<SourceFile, 'name'>) => name.replace(/^.*\//s, '');
