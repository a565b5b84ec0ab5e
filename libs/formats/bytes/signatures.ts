import { InputError } from '#values';
import { bufferOf } from './unpack.js';

const SAVE = 'Save it as CSV or XLSX.';
const UNPACK = 'Unpack it, or pack it as ZIP or gzip.';

/** How the files start that people bring and that cannot be read, with their bytes as Latin-1. */
const UNREADABLE: readonly { start: string; what: string; advice: string }[] = [
  { start: 'PAR1', what: 'a Parquet file', advice: SAVE },
  { start: 'ARROW1\0', what: 'an Arrow or Feather file', advice: SAVE },
  { start: 'SQLite format 3\0', what: 'an SQLite database', advice: SAVE },
  { start: '%PDF-', what: 'a PDF document', advice: 'Get its data as CSV or XLSX.' },
  { start: '7z\xbc\xaf\x27\x1c', what: 'a 7-Zip archive', advice: UNPACK },
  { start: 'Rar!\x1a\x07', what: 'a RAR archive', advice: UNPACK },
  { start: 'BZh91AY&SY', what: 'compressed with bzip2', advice: UNPACK },
  { start: '\xfd7zXZ\0', what: 'compressed with xz', advice: UNPACK },
  { start: '\x28\xb5\x2f\xfd', what: 'compressed with Zstandard', advice: UNPACK },
];

const COMPOUND_FILE = '\xd0\xcf\x11\xe0';
const ENCRYPTED_STREAM = Buffer.from('EncryptedPackage', 'utf16le');
const TAR_MARK = { at: 257, text: 'ustar' };

/** Names a known format that cannot be read, so that it is not blamed on its encoding. */
export function refuseUnreadableFormat(name: string, head: Uint8Array): void {
  const bytes = bufferOf(head);
  const text = bytes.toString('latin1', 0, 512);
  if (text.startsWith(COMPOUND_FILE)) {
    // Excel wraps an XLSX workbook that has a password in the container of the old format.
    if (bytes.includes(ENCRYPTED_STREAM)) {
      throw new InputError(`${name} is a workbook with a password. Save it without one.`);
    }
    const doubt = /\.xls$/i.test(name) ? '' : ', or has a password';
    throw new InputError(`${name} is an old .xls workbook (Excel 97-2003)${doubt}. ${SAVE}`);
  }
  if (text.startsWith(TAR_MARK.text, TAR_MARK.at) && text.includes('\0')) {
    throw new InputError(`${name} is a tar archive. Unpack it, or pack its files as a ZIP.`);
  }
  const format = UNREADABLE.find(({ start }) => text.startsWith(start));
  if (format) throw new InputError(`${name} is ${format.what}. ${format.advice}`);
}
