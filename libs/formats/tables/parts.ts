import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { InputError } from '#values';
import type { Zip } from '../bytes/zip.js';
import { excerpt } from '../faults.js';
import { MAX_WORKBOOK_TEXT_BYTES } from '../limits.js';
import { visitXml, type XmlVisitor } from './xml.js';

/** A link from one part of a workbook to another. */
export interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type, which the strict and the usual XLSX share. */
  readonly type: string;
  readonly path: string;
}

const USUAL_WORKBOOK_PATH = 'xl/workbook.xml';

/** Parses a part, and pauses after each chunk. */
export function streamPart(zip: Zip, path: string, maxBytes: number, visitor: XmlVisitor) {
  const entry = zip.find(path);
  if (entry) return visitXml(zip.name, path, zip.read(entry, maxBytes), visitor);
  throw new InputError(`${zip.name} is damaged (it lacks ${excerpt(path)}). Save it again.`);
}

/** Parses a part whose content is kept in memory. One that is not there has no content. */
export async function visitPart(zip: Zip, path: string, visitor: XmlVisitor): Promise<void> {
  if (!zip.find(path)) return;
  const chunks = streamPart(zip, path, MAX_WORKBOOK_TEXT_BYTES, visitor);
  while (!(await chunks.next()).done);
}

/** The links from a part, or with an empty path, from the file as a whole. */
export async function relationshipsOf(zip: Zip, from: string): Promise<Relationship[]> {
  const { dir, base } = posix.parse(from);
  const relationships: Relationship[] = [];
  await visitPart(zip, posix.join(dir, '_rels', `${base}.rels`), {
    open(name, { Id: id, Type: type = '', Target: target }) {
      if (name !== 'Relationship' || target === undefined) return;
      const written = posix.resolve('/', dir, target.replaceAll('\\', '/')).slice(1);
      // A target is a URL, but writers differ on whether the entry's name is escaped too.
      const path = zip.find(written) ? written : unescape(written);
      relationships.push({ id, type: posix.basename(type), path });
    },
  });
  return relationships;
}

/** Where the workbook's main part is, or nothing if the ZIP is a plain archive of files. */
export async function workbookPathOf(zip: Zip): Promise<string | undefined> {
  if (zip.find('mimetype') && zip.find('content.xml')) {
    throw new InputError(`${zip.name} is an OpenDocument file (.ods). Save it as CSV or XLSX.`);
  }
  const main = (await relationshipsOf(zip, '')).find(({ type }) => type === 'officeDocument');
  if (main?.path.endsWith('.bin')) {
    throw new InputError(`${zip.name} is a binary workbook (.xlsb). Save it as CSV or XLSX.`);
  }
  return main?.path ?? zip.find(USUAL_WORKBOOK_PATH)?.path;
}
