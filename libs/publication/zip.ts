import { Zip, ZipDeflate } from 'fflate';

/** Read as local time and written as local time, so the bytes are the same in any zone. */
const ENTRY_TIME = '2000-01-01T12:00:00';

export type ZipEntry = readonly [path: string, content: Uint8Array];

/** A zip, made as it is read. The same entries give the same bytes. */
export async function* zipped(entries: AsyncIterable<ZipEntry>): AsyncGenerator<Uint8Array, void> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for await (const [path, content] of entries) {
    const entry = Object.assign(new ZipDeflate(path, { level: 1 }), { mtime: ENTRY_TIME });
    zip.add(entry);
    entry.push(content, true);
    yield Buffer.concat(ready.splice(0));
  }
  zip.end();
  yield Buffer.concat(ready);
}
