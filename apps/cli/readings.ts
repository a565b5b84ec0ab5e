import type { ReadSummary } from '#formats';
import { plural } from '#values';

type FileReading = Omit<ReadSummary, 'warnings' | 'files'>;

const MAX_LISTED_NAMES = 30;

/** The readings of a file, or of an archive and each file in it, with the names to show. */
export function readingsOf(file: string, read: Omit<ReadSummary, 'warnings'>) {
  const inside = (read.files ?? []).map((each) => ({ name: `${file}/${each.name}`, read: each }));
  return [{ name: file, read }, ...inside];
}

/** Which columns were taken for what, and which symbols the headers or the file's name gave. */
export function whatWasRead({ kind, rows, columns, symbols }: FileReading): string {
  const fields = columns.recognised
    .filter(({ as }) => !symbols?.includes(as))
    .map(({ header, as }) =>
      header.toLowerCase() === as.toLowerCase() ? as : `${JSON.stringify(header)} as ${as}`,
    );
  const parts = [`${kind}, ${plural(rows, 'row')}`];
  if (fields.length > 0) parts.push(`read ${listOf(fields)}`);
  if (symbols) parts.push(`${plural(symbols.length, 'symbol')}: ${listOf(symbols)}`);
  return parts.join('; ');
}

/** What was left out, rescaled or ignored. */
export function notesOn({ kind, columns, notes }: FileReading): readonly string[] {
  if (kind === 'archive' || columns.ignored.length === 0) return notes;
  return [...notes, `ignored the columns ${JSON.stringify(columns.ignored)}`];
}

function listOf(names: readonly string[]): string {
  const rest = names.length - MAX_LISTED_NAMES;
  return names.slice(0, MAX_LISTED_NAMES).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
