import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { InputError, lazy } from '#values';
import { quoted } from '../faults.js';
import { optionName } from '../options.js';
import { bufferOf, type Bytes, startsWith } from './unpack.js';

export const LEGACY_ENCODING = 'windows-1252';

/** Whole words outside ASCII are another script, and Ã before such a byte is UTF-8. */
const NOT_WESTERN = /[\x81-\x9f\xa1-\xff]{4}|[\xc2\xc3][\x80-\xbf]/;

/** Slow to load, and most files are UTF-8. */
const iconv = lazy(() => createRequire(import.meta.url)('iconv-lite') as typeof Iconv);

const isEncoding = (name: string): boolean => iconv().encodingExists(name);

const MARKS: readonly (readonly [string, ...number[]])[] = [
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-32le', 0xff, 0xfe, 0, 0],
  ['utf-32be', 0, 0, 0xfe, 0xff],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
];

/** From a byte-order mark, or from the zero bytes that UTF-16 gives to digits and Latin letters. */
function markedEncoding(head: Uint8Array): string | undefined {
  const marked = MARKS.find(([, ...signature]) => startsWith(head, ...signature));
  if (marked) return marked[0];
  const sample = head.subarray(0, 512);
  const zeros = (parity: number) =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 4;
  if (zeros(0) === zeros(1)) return undefined;
  return zeros(1) ? 'utf-16le' : 'utf-16be';
}

/** How many bytes at the end may be the start of a UTF-8 character that the next chunk ends. */
function unfinishedLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back;
  }
  return 0;
}

/** Turns one file's bytes into text whose lines end in `\n`. */
export class TextReader {
  /** Open while all is ASCII, which the likely encodings share; so no file is read twice for it. */
  encoding: string | undefined;
  private decoder: ReturnType<typeof Iconv.getDecoder> | undefined;
  private isGuessed = false;
  private unfinished: Uint8Array = new Uint8Array();

  constructor(
    private readonly name: string,
    private readonly given: string | undefined,
  ) {
    if (given !== undefined && !isEncoding(given)) {
      throw new InputError(`there is no encoding ${quoted(given)}; try one such as windows-1250`);
    }
  }

  async *read(bytes: Bytes): AsyncGenerator<string> {
    let isFirst = true;
    let heldReturn = '';
    for await (const chunk of bytes) {
      if (isFirst) this.choose(markedEncoding(chunk) ?? this.given);
      isFirst = false;
      const text = heldReturn + this.decode(chunk, false);
      heldReturn = text.endsWith('\r') ? '\r' : '';
      yield this.tidy(heldReturn ? text.slice(0, -1) : text);
    }
    yield this.tidy(heldReturn + this.decode(new Uint8Array(), true));
  }

  private choose(encoding: string | undefined): void {
    this.encoding = encoding?.toLowerCase().replace(/^utf8$/, 'utf-8');
    const isOther = this.encoding !== undefined && this.encoding !== 'utf-8';
    if (isOther) this.decoder = iconv().getDecoder(this.encoding as Iconv.Encoding);
  }

  private decode(chunk: Uint8Array, isLast: boolean): string {
    if (this.isGuessed) this.checkGuess(chunk);
    if (this.decoder)
      return isLast ? (this.decoder.end() ?? '') : this.decoder.write(bufferOf(chunk));
    const bytes = this.unfinished.length
      ? Buffer.concat([this.unfinished, chunk])
      : bufferOf(chunk);
    const whole = bytes.subarray(0, bytes.length - (isLast ? 0 : unfinishedLength(bytes)));
    this.unfinished = bytes.subarray(whole.length);
    if (isAscii(whole)) return whole.toString('latin1');
    if (isUtf8(whole)) {
      this.encoding = 'utf-8';
      return whole.toString('utf8');
    }
    if (this.encoding) throw this.unknownEncoding();
    this.choose(LEGACY_ENCODING);
    this.isGuessed = true;
    return this.decode(bytes, false);
  }

  private checkGuess(chunk: Uint8Array): void {
    if (NOT_WESTERN.test(bufferOf(chunk).toString('latin1'))) throw this.unknownEncoding();
  }

  private unknownEncoding(): InputError {
    return new InputError(
      `${this.name} is neither wholly UTF-8 nor Windows-1252. Save it again as UTF-8, ` +
        `or name its encoding with ${optionName('encoding', 'NAME')}.`,
    );
  }

  /** Marks may stand anywhere in files that were joined, and DOS ends a file with Ctrl-Z. */
  private tidy(text: string): string {
    if (text.includes('\0')) {
      throw new InputError(
        `${this.name} is not text: it holds zero bytes. Save it as CSV or XLSX.`,
      );
    }
    const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
    return lines.replaceAll('\uFEFF', '').replaceAll('\x1a', '');
  }

  async readAll(bytes: Bytes): Promise<string> {
    let all = '';
    for await (const text of this.read(bytes)) all += text;
    return all;
  }
}
