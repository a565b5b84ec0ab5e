import { LimitError, plural } from '#values';
import type { Zip } from '../bytes/zip.js';
import { excerpt, LayoutError, MAX_LISTED_FAULTS, NotATableError } from '../faults.js';
import {
  isNoTable,
  mayHoldNoTable,
  NoRowsError,
  passedOver,
  passedOverFor,
} from '../file-names.js';
import { MAX_ROWS } from '../limits.js';
import type { DrainingSink, Source } from '../source.js';
import type { ArchivedFile, ReadSummary } from '../summary.js';
import { type Member, membersOf } from './members.js';
import { Merger } from './merger.js';

type ReadFile = (source: Source, sink: DrainingSink) => Promise<ReadSummary>;

/** Reads the files of a ZIP as one file. It passes over what a command passes over in a folder. */
export async function readArchive(
  zip: Zip,
  sink: DrainingSink,
  readFile: ReadFile,
): Promise<ReadSummary> {
  const { members, others } = await membersOf(zip);
  const merger = new Merger(zip.name, sink);
  const tables: Member[] = [];
  const files: ArchivedFile[] = [];
  const skipped = others.map((path) => passedOver(path));
  const doubts: string[] = [];
  let rows = 0;
  for (const member of members) {
    merger.readFrom(member.name);
    try {
      const { warnings, ...file } = await readFile(member, merger);
      tables.push(member);
      files.push({ name: member.path, ...file });
      for (const warning of warnings) doubts.push(`${member.path}: ${warning}`);
      rows += file.rows;
    } catch (error) {
      if (isNoTable(error) && mayHoldNoTable(member.path)) {
        skipped.push(passedOverFor(member.path, error));
      } else if (error instanceof NoRowsError) {
        // A delivery often has its file of corporate actions also on a day that has none.
        skipped.push(`${member.path} has no rows of data`);
      } else {
        // The archive does hold data, and so is no file for a folder's reader to pass over.
        throw error instanceof NotATableError
          ? new LayoutError(error.message, error.layout)
          : error;
      }
    }
    if (rows > MAX_ROWS) {
      throw new LimitError(`${zip.name} is over the limit of ${MAX_ROWS} rows. Split it.`);
    }
  }
  if (files.length === 0) throw holdsNoTable(zip);
  for (const comparison of merger.comparisons()) {
    for (const member of tables) {
      comparison.readFrom(member.name);
      await readFile(member, comparison);
    }
  }
  await merger.finish();
  const repeated = `${plural(merger.repeats, 'value')} came in more than one file, and counted once`;
  return {
    kind: 'archive',
    format: 'zip',
    rows,
    columns: columnsOf(files),
    notes: merger.repeats > 0 ? [repeated] : [],
    warnings: [...firstOf(skipped), ...firstOf(doubts)],
    files,
  };
}

function columnsOf(files: readonly ArchivedFile[]): ReadSummary['columns'] {
  const recognised = files.flatMap(({ columns }) => columns.recognised);
  return {
    recognised: [...new Map(recognised.map((each) => [JSON.stringify(each), each])).values()],
    ignored: [...new Set(files.flatMap(({ columns }) => columns.ignored))],
  };
}

function firstOf(warnings: readonly string[]): readonly string[] {
  const rest = warnings.length - MAX_LISTED_FAULTS;
  if (rest <= 0) return warnings;
  return [...warnings.slice(0, MAX_LISTED_FAULTS), plural(rest, 'more warning')];
}

function holdsNoTable({ name, entries }: Zip): NotATableError {
  const paths = entries.map(({ path }) => path);
  const content = paths.length > 0 ? `, only ${excerpt(paths.join(', '))}` : '';
  return new NotATableError(`${name} holds no CSV, XLSX or JSON file of data${content}`);
}
