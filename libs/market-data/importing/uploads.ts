import type { Reader, Transaction } from '#platform';
import type { SpooledFile } from './spool.js';

const CHUNK_BYTES = 2 ** 20;

/** It takes a fraction of the time of PostgreSQL's own compression, but not every build has it. */
const PREFER_LZ4 = `
  SELECT set_config(name, 'lz4', true) FROM pg_settings
  WHERE name = 'default_toast_compression' AND 'lz4' = ANY(enumvals)`;

/** Keeps a file's bytes, unless they are kept already. */
export async function keepUpload(tx: Transaction, file: SpooledFile): Promise<void> {
  const { sha256, size } = file;
  const { count } = await tx.prisma.upload.createMany({
    data: { sha256, size },
    skipDuplicates: true,
  });
  if (count === 0) return;
  if (size > CHUNK_BYTES) await tx.query(PREFER_LZ4);
  let position = 0;
  for await (const bytes of file.read(CHUNK_BYTES)) {
    const sql = 'INSERT INTO upload_chunks (sha256, position, bytes) VALUES ($1, $2, $3)';
    await tx.query(sql, [sha256, position++, bytes]);
  }
}

export async function* uploadedBytes(reader: Reader, sha256: string): AsyncGenerator<Buffer, void> {
  for (let position = 0; ; position++) {
    const sql = 'SELECT bytes FROM upload_chunks WHERE sha256 = $1 AND position = $2';
    const [chunk] = await reader.query<{ bytes: Buffer }>(sql, [sha256, position]);
    if (!chunk) return;
    yield chunk.bytes;
  }
}
