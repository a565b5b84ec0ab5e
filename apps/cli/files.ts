import fs from 'node:fs';
import path from 'node:path';
import { MAX_FILE_BYTES, readDefinitions, type Source, sourceOf, tooLarge } from '#formats';
import { InputError, LimitError, messageOf } from '#values';

export const MAX_FOLDER_FILES = 50_000;

const DATA_FILE = /\.(csv|tsv|tab|psv|txt|xlsx?|json|jsonl|ndjson)(\.gz)?$/i;
const DEFINITION_FILE = /\.(ya?ml|json)$/i;
/** Hidden files, and the locks that office programs leave beside a document. */
const HIDDEN = /^(\.|~\$|__MACOSX$)/;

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

/** A file itself, or the files of these kinds in and below a folder, by name. */
function filesAt(place: string, kinds: RegExp): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const visit = (at: string) => {
    if (!reading(at, () => fs.statSync(at)).isDirectory()) {
      if (at === place || kinds.test(at)) files.push(at);
      if (files.length <= MAX_FOLDER_FILES) return;
      throw new LimitError(`${place} holds more than the limit of ${MAX_FOLDER_FILES} files`);
    }
    const real = fs.realpathSync(at);
    if (visited.has(real)) return;
    visited.add(real);
    for (const name of reading(at, () => fs.readdirSync(at)).sort()) {
      if (!HIDDEN.test(name)) visit(path.join(at, name));
    }
  };
  visit(place);
  if (files.length === 0) throw new InputError(`${place}: the folder holds no file to read`);
  return files;
}

export interface DataFile {
  readonly file: string;
  readonly symbol?: string;
  /** Text or JSON that merely lay in a folder may be notes or settings. */
  readonly mayBeOther?: boolean;
}

/** One `--data` value. A path that exists is never taken for `SYMBOL=FILE`. */
export function dataFilesAt(argument: string): DataFile[] {
  // A symbol may hold the sign too, as in GC=F, so each is tried in turn.
  const signs = fs.existsSync(argument) ? [] : [...argument.matchAll(/(?<=.)=/g)];
  const sign = signs.find(({ index }) => fs.existsSync(argument.slice(index + 1))) ?? signs.at(-1);
  if (!sign)
    return filesAt(argument, DATA_FILE).map((file) => ({
      file,
      mayBeOther: file !== argument && /\.(txt|json)$/i.test(file),
    }));
  return [{ symbol: argument.slice(0, sign.index), file: argument.slice(sign.index + 1) }];
}

export async function fileSource(file: string): Promise<Source> {
  const source = {
    name: file,
    async *open() {
      try {
        yield* fs.createReadStream(file) as AsyncIterable<Buffer>;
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
  const files = [...new Set(places.flatMap((place) => filesAt(place, DEFINITION_FILE)))];
  const documents: unknown[][] = [];
  for (const file of files) documents.push(await readDefinitions(await fileSource(file)));
  return { files, documents: documents.flat() };
}
