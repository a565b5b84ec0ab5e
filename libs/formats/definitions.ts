import { parseAllDocuments } from 'yaml';
import type { Source } from './source.js';

export async function readDefinitions(source: Source): Promise<unknown[]> {
  const chunks = [];
  for await (const chunk of source.open()) chunks.push(chunk);
  const documents = parseAllDocuments(Buffer.concat(chunks).toString(), { schema: 'failsafe' });
  return documents.flatMap((document) => document.toJS() as unknown);
}
