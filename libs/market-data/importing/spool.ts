import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';

/** An upload that has arrived whole. */
export interface SpooledFile {
  readonly sha256: string;
  readonly size: number;
  read(chunkBytes: number): AsyncIterable<Buffer>;
}

/** Keeps an upload on disk while `work` runs, so that no transaction waits for a slow sender. */
export async function withSpooled<T>(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  work: (file: SpooledFile) => Promise<T>,
): Promise<T> {
  const name = path.join(os.tmpdir(), `indexdesk-upload-${randomUUID()}`);
  const handle = await fs.open(name, 'wx+', 0o600);
  try {
    // An open file outlives its name, so not even a killed process leaves one behind.
    await fs.unlink(name);
    const hash = createHash('sha256');
    let size = 0;
    for await (const chunk of chunks) {
      hash.update(chunk);
      size += chunk.length;
      await handle.appendFile(chunk);
    }
    const read = (chunkBytes: number) => chunksIn(handle, chunkBytes);
    return await work({ sha256: hash.digest('hex'), size, read });
  } finally {
    await handle.close();
  }
}

async function* chunksIn(handle: fs.FileHandle, chunkBytes: number): AsyncGenerator<Buffer, void> {
  for (let position = 0; ;) {
    const buffer = Buffer.allocUnsafe(chunkBytes);
    const { bytesRead } = await handle.read(buffer, 0, chunkBytes, position);
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}
