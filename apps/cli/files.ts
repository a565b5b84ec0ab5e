import fs from 'node:fs';
import path from 'node:path';
import {
  isDataName,
  isHiddenName,
  MAX_FILE_BYTES,
  mayBeData,
  mayHoldNoTable,
  passedOver,
  readDefinitions,
  type Source,
  sourceOf,
  tooLarge,
} from '#formats';
import { InputError, LimitError, messageOf } from '#values';
import type { Terminal } from './terminal.js';

export const MAX_FOLDER_FILES = 50_000;
/** Each read waits for another thread, so a large file takes few. */
const READ_BYTES = 256 * 1024;

const isDefinitionName = (name: string) => /\.(ya?ml|json)$/i.test(name);

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'you have no permission to read it',
  EISDIR: 'it is a folder, not a file',
};

function unreadable(place: string, error: unknown): InputError {
  const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(`${place}: ${reason}`);
}

function reading<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw unreadable(place, error);
  }
}

/** A file itself, or the wanted files in and below a folder, by name. */
function filesAt(place: string, isWanted: (name: string) => boolean): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const visit = (at: string) => {
    if (!reading(at, () => fs.statSync(at)).isDirectory()) {
      if (at === place || isWanted(at)) files.push(at);
      if (files.length <= MAX_FOLDER_FILES) return;
      throw new LimitError(`${place} holds more than the limit of ${MAX_FOLDER_FILES} files`);
    }
    const real = fs.realpathSync(at);
    if (visited.has(real)) return;
    visited.add(real);
    for (const name of reading(at, () => fs.readdirSync(at)).sort()) {
      if (!isHiddenName(name)) visit(path.join(at, name));
    }
  };
  visit(place);
  if (files.length === 0) throw new InputError(`${place}: the folder holds no file to read`);
  return files;
}

export interface DataFile {
  readonly file: string;
  readonly symbol?: string;
  /** Text, JSON or a ZIP that merely lay in a folder may be notes or settings. */
  readonly mayBeOther?: boolean;
}

/** The files that `calc` and `import` read, given files, folders and `SYMBOL=FILE`. */
export function dataFilesIn(places: readonly string[], terminal: Terminal): DataFile[] {
  return places.flatMap((place) => dataFilesAt(place, terminal));
}

/** A path that exists is never taken for `SYMBOL=FILE`. */
function dataFilesAt(argument: string, terminal: Terminal): DataFile[] {
  // A symbol may hold the sign too, as in GC=F, so each is tried in turn.
  const signs = fs.existsSync(argument) ? [] : [...argument.matchAll(/(?<=.)=/g)];
  const sign = signs.find(({ index }) => fs.existsSync(argument.slice(index + 1))) ?? signs.at(-1);
  if (sign)
    return [{ symbol: argument.slice(0, sign.index), file: argument.slice(sign.index + 1) }];
  const isWanted = (file: string) => {
    if (mayBeData(file)) terminal.warn('files', passedOver(file));
    return isDataName(file);
  };
  return filesAt(argument, isWanted).map((file) => ({
    file,
    mayBeOther: file !== argument && mayHoldNoTable(file),
  }));
}

export async function fileSource(file: string): Promise<Source> {
  const source = {
    name: file,
    async *open() {
      try {
        yield* fs.createReadStream(file, { highWaterMark: READ_BYTES }) as AsyncIterable<Buffer>;
      } catch (error) {
        throw unreadable(file, error);
      }
    },
  };
  const stats = reading(file, () => fs.statSync(file));
  if (stats.size > MAX_FILE_BYTES) throw tooLarge(file, MAX_FILE_BYTES);
  if (stats.isFile()) return source;
  // A pipe can be read only once, and the reader may need a second look.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    if ((size += chunk.length) > MAX_FILE_BYTES) throw tooLarge(file, MAX_FILE_BYTES);
    chunks.push(chunk);
  }
  return sourceOf(file, Buffer.concat(chunks));
}

/** The definitions in these files and folders. A file that is named twice is read once. */
export async function definitionsAt(places: readonly string[]) {
  const files = [...new Set(places.flatMap((place) => filesAt(place, isDefinitionName)))];
  const documents: unknown[][] = [];
  for (const file of files) documents.push(await readDefinitions(await fileSource(file)));
  return { files, documents: documents.flat() };
}
