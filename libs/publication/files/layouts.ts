import { FILE_KINDS, type FileKind } from '#calculation';

export { FILE_KINDS, type FileKind };

export const FILE_FORMATS = ['csv', 'json'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

export const MANIFEST = 'manifest.json';
export type FileName = `${FileKind}.${FileFormat}` | typeof MANIFEST;

export const FILE_NAMES: readonly FileName[] = [
  ...FILE_KINDS.flatMap((kind) => FILE_FORMATS.map((format) => `${kind}.${format}` as const)),
  MANIFEST,
];
