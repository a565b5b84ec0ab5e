import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { InputError, LimitError, messageOf } from '#values';
import { excerpt } from '../faults.js';
import { MAX_ZIP_ENTRIES, tooLarge } from '../limits.js';
import { type Bytes, startsWith } from './unpack.js';

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const END_RECORD_BYTES = 22;
const UTF8_FLAG = 0x800;

/** A file in a ZIP. */
export interface ZipEntry {
  /** With forward slashes, and none at the start. */
  readonly path: string;
  /** Unpacked. An entry that turns out to have another size is refused. */
  readonly size: number;
  readonly record: yauzl.Entry;
}

/** An archive starts with its first entry, or if it is empty, with its end record. */
export const isZip = (head: Uint8Array): boolean =>
  startsWith(head, 0x50, 0x4b, 3, 4) || startsWith(head, ...END_SIGNATURE);

/** A ZIP archive whose entries are unpacked as streams, so that none has to fit in memory. */
export class Zip {
  private readonly byPath: ReadonlyMap<string, ZipEntry>;

  private constructor(
    readonly name: string,
    private readonly file: yauzl.ZipFile,
    readonly entries: readonly ZipEntry[],
  ) {
    this.byPath = new Map(entries.map((entry) => [entry.path.toLowerCase(), entry]));
  }

  static async open(name: string, bytes: Buffer): Promise<Zip> {
    try {
      const file = await yauzl.fromBufferPromise(withoutTrailer(bytes), { decodeStrings: false });
      if (file.entryCount > MAX_ZIP_ENTRIES) {
        throw new LimitError(`${name} is over the limit of ${MAX_ZIP_ENTRIES} files. Split it.`);
      }
      const entries: ZipEntry[] = [];
      for await (const record of file.eachEntry()) {
        const path = pathOf(record);
        if (!path.endsWith('/')) entries.push({ path, size: record.uncompressedSize, record });
      }
      return new Zip(name, file, entries);
    } catch (error) {
      throw error instanceof InputError ? error : damaged(name, messageOf(error));
    }
  }

  /** Letter case does not matter, as it does not among a workbook's parts. */
  find(path: string): ZipEntry | undefined {
    return this.byPath.get(path.toLowerCase());
  }

  /** An entry's bytes. Its checksum is verified after the last of them. */
  async *read(entry: ZipEntry, maxBytes: number): AsyncGenerator<Uint8Array> {
    if (entry.size > maxBytes) throw tooLarge(`${this.name}, unpacked,`, maxBytes);
    const { record } = entry;
    if (record.isEncrypted()) {
      throw new InputError(`${this.name} has a password. Unpack it, or zip it again without one.`);
    }
    if (!record.canDecodeFileData()) {
      throw new InputError(
        `${this.name} is not compressed with Deflate, the usual method. Unpack it, or zip it again.`,
      );
    }
    let checksum = 0;
    try {
      for await (const chunk of (await this.file.openReadStreamPromise(record)) as Bytes) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch (error) {
      throw damaged(this.name, messageOf(error));
    }
    if (checksum !== record.crc32) {
      throw damaged(this.name, `${excerpt(entry.path)} has the wrong checksum`);
    }
  }
}

/** Some web servers add a line end or a page after the file, which yauzl would refuse. */
function withoutTrailer(bytes: Buffer): Buffer {
  const end = bytes.lastIndexOf(END_SIGNATURE);
  if (end < 0 || end + END_RECORD_BYTES > bytes.length) throw new Error('its directory is missing');
  const commentBytes = bytes.readUInt16LE(end + END_RECORD_BYTES - 2);
  return bytes.subarray(0, end + END_RECORD_BYTES + commentBytes);
}

/** macOS writes names in UTF-8 without setting the flag that says so. */
function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: yauzl.Entry): string {
  const flags = isUtf8(fileNameRaw) ? UTF8_FLAG : generalPurposeBitFlag;
  const written = yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
  return posix.normalize(`/${written}`).replace(/^\/(?=.)/, '');
}

function damaged(name: string, cause: string): InputError {
  return new InputError(`${name} is damaged or cut short (${cause}). Copy or save it again.`);
}
