import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, messageOf } from '#values';
import { MAX_FILE_BYTES, MAX_UNPACKED_BYTES, tooLarge } from '../limits.js';
import { CHUNK_BYTES, type Source } from '../source.js';

export type Bytes = AsyncIterable<Uint8Array>;

export const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

export const isGzip = (head: Uint8Array): boolean => startsWith(head, 0x1f, 0x8b);

export const bufferOf = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Evens out the chunks, so that the first can be judged alone and none is huge. */
async function* evenChunks(bytes: Bytes): AsyncGenerator<Uint8Array> {
  let [held, size]: [Uint8Array[], number] = [[], 0];
  for await (const chunk of bytes) {
    held.push(chunk);
    if ((size += chunk.length) < CHUNK_BYTES) continue;
    let rest = held.length === 1 ? chunk : Buffer.concat(held);
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) {
      yield rest.subarray(0, CHUNK_BYTES);
    }
    [held, size] = [rest.length > 0 ? [rest] : [], rest.length];
  }
  if (size > 0) yield Buffer.concat(held);
}

export async function* limited(
  bytes: Bytes,
  max: number,
  what: string,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of bytes) {
    if ((size += chunk.length) > max) throw tooLarge(what, max);
    yield chunk;
  }
}

/** The first chunk. */
export async function headOf(bytes: Bytes): Promise<Uint8Array> {
  for await (const chunk of bytes) return chunk;
  return new Uint8Array();
}

export async function collected(bytes: Bytes): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of bytes) chunks.push(chunk);
  return Buffer.concat(chunks);
}

async function* gunzipped(bytes: Bytes, name: string): AsyncGenerator<Uint8Array> {
  const inflater = createGunzip({ chunkSize: CHUNK_BYTES });
  try {
    // A failure anywhere in the pipeline surfaces in the iteration.
    yield* pipeline(Readable.from(bytes), inflater, () => undefined) as Bytes;
  } catch (error) {
    if (!(error as { code?: string }).code?.startsWith('Z_')) throw error;
    throw new InputError(`${name} is damaged or cut short (${messageOf(error)}). Copy it again.`);
  }
}

/** A file's bytes within the limits, unpacked if they are gzipped. */
export async function* contentOf(source: Source): AsyncGenerator<Uint8Array> {
  const chunks = evenChunks(limited(source.open(), MAX_FILE_BYTES, source.name));
  try {
    const first = await chunks.next();
    if (first.done) return;
    const all = (async function* () {
      yield first.value;
      yield* chunks;
    })();
    if (!isGzip(first.value)) return yield* all;
    const unpacked = gunzipped(all, source.name);
    yield* evenChunks(limited(unpacked, MAX_UNPACKED_BYTES, `${source.name}, unpacked,`));
  } finally {
    await chunks.return(undefined);
  }
}
