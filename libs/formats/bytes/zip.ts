import { crc32, createInflateRaw } from 'node:zlib';
import { InputError } from '#values';
import { tooLarge } from '../limits.js';
import { CHUNK_BYTES, sourceOf } from '../source.js';
import { inflated, limited } from './unpack.js';

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const ENTRY_SIGNATURE = 0x02014b50;
const DEFLATED = 8;

interface ZipEntry {
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Buffer;
}

/** A ZIP archive whose parts are unpacked as streams, so that none has to fit in memory. */
export class Zip {
  private readonly entries = new Map<string, ZipEntry>();

  constructor(
    private readonly name: string,
    bytes: Buffer,
  ) {
    try {
      let at = bytes.readUInt32LE(bytes.lastIndexOf(END_SIGNATURE) + 16);
      while (bytes.readUInt32LE(at) === ENTRY_SIGNATURE) at = this.addEntry(bytes, at);
    } catch {
      // An offset in the directory points outside the file.
      throw this.damaged();
    }
    if (this.entries.size === 0) throw this.damaged();
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async *open(path: string, maxBytes: number): AsyncGenerator<Uint8Array> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw this.damaged();
    const what = `${this.name}, unpacked,`;
    if (entry.size > maxBytes) throw tooLarge(what, maxBytes);
    let bytes = sourceOf(path, entry.packed).open();
    if (entry.method === DEFLATED) {
      bytes = inflated(bytes, createInflateRaw({ chunkSize: CHUNK_BYTES }), this.name);
    }
    let checksum = 0;
    for await (const chunk of limited(bytes, maxBytes, what)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.checksum) throw this.damaged();
  }

  /** Reads one record of the central directory, and returns where the next starts. */
  private addEntry(bytes: Buffer, at: number): number {
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const local = bytes.readUInt32LE(at + 42);
    const start = local + 30 + bytes.readUInt16LE(local + 26) + bytes.readUInt16LE(local + 28);
    this.entries.set(bytes.toString('utf8', at + 46, nameEnd).toLowerCase(), {
      method: bytes.readUInt16LE(at + 10),
      checksum: bytes.readUInt32LE(at + 16),
      size: bytes.readUInt32LE(at + 24),
      packed: bytes.subarray(start, start + bytes.readUInt32LE(at + 20)),
    });
    return nameEnd + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
  }

  private damaged(): InputError {
    return new InputError(`${this.name} is damaged or cut short. Save the workbook again.`);
  }
}
