import { LimitError } from '#values';

const MIB = 2 ** 20;

export const MAX_FILE_BYTES = 1024 * MIB;
/** What a gzipped file, one part of a workbook, or all the files of a ZIP may unpack to. */
export const MAX_UNPACKED_BYTES = 2048 * MIB;
/** The directory of a workbook or a ZIP is at its end, so its packed bytes are held in memory. */
export const MAX_WORKBOOK_BYTES = 100 * MIB;
/** A workbook's shared strings are held in memory too. */
export const MAX_WORKBOOK_TEXT_BYTES = 100 * MIB;
export const MAX_ZIP_ENTRIES = 10_000;
export const MAX_XML_DEPTH = 100;
/** JSON is parsed whole, unlike delimited text. */
export const MAX_JSON_BYTES = 50 * MIB;
export const MAX_DEFINITION_BYTES = 2 * MIB;
export const MAX_YAML_TOKENS = 200_000;
export const MAX_YAML_ALIASES = 1000;

export const MAX_ROWS = 15_000_000;
/** The rows of a rebalance or levels file are held in memory until the last is read. */
export const MAX_HELD_ROWS = 2_000_000;
export const MAX_SYMBOLS = 200_000;
export const MAX_COLUMNS = 16_384;
export const MAX_SHEETS = 100;
export const MAX_ROW_LENGTH = MIB;
export const MAX_TITLE_ROWS = 50;
/** Tables one under another in one file. */
export const MAX_SECTIONS = 10_000;
export const MAX_FOOTER_ROWS = 1000;
export const MAX_SYMBOL_LENGTH = 80;
export const MAX_NUMBER_LENGTH = 64;
export const MAX_TEXT_LENGTH = 500;

export function tooLarge(what: string, maxBytes: number): LimitError {
  return new LimitError(`${what} is over the limit of ${maxBytes / MIB} MB. Split it.`);
}
