import { compareText, InputError } from '#values';
import { collected, contentOf, headOf, isGzip, limited } from '../bytes/unpack.js';
import { isZip, Zip, type ZipEntry } from '../bytes/zip.js';
import { isDataName, isHiddenName } from '../file-names.js';
import { MAX_TEXT_LENGTH, MAX_UNPACKED_BYTES, MAX_WORKBOOK_BYTES, tooLarge } from '../limits.js';
import type { Source } from '../source.js';
import { workbookPathOf } from '../tables/parts.js';

/** A file in an archive. Its name starts with the archive's. */
export interface Member extends Source {
  readonly path: string;
}

/** The data files of an archive by path, and the paths of the other files that are not hidden. */
export async function membersOf(zip: Zip): Promise<{ members: Member[]; others: string[] }> {
  const visible = zip.entries
    .filter(({ path }) => !path.split('/').some(isHiddenName))
    .sort((a, b) => compareText(a.path, b.path));
  const members: Member[] = [];
  let total = 0;
  for (const entry of visible.filter(({ path }) => isDataName(path))) {
    const path = printable(entry.path);
    const open = () => zip.read(entry, MAX_UNPACKED_BYTES);
    const member = { path, name: `${zip.name}/${path}`, open };
    total += await unpackedSizeOf(member, entry);
    if (total > MAX_UNPACKED_BYTES) throw tooLarge(`${zip.name}, unpacked,`, MAX_UNPACKED_BYTES);
    members.push(member);
  }
  const others = visible.filter(({ path }) => !isDataName(path));
  return { members, others: others.map(({ path }) => printable(path)) };
}

/** A workbook or a gzipped file unpacks further, and the archive's limit is on the sum. */
async function unpackedSizeOf(member: Member, entry: ZipEntry): Promise<number> {
  if (isZip(await headOf(contentOf(member)))) {
    const what = `${member.name}, a workbook,`;
    const bytes = await collected(limited(contentOf(member), MAX_WORKBOOK_BYTES, what));
    const inner = await Zip.open(member.name, bytes);
    if (await workbookPathOf(inner)) return inner.entries.reduce((sum, { size }) => sum + size, 0);
    throw new InputError(`${member.name} is a ZIP inside a ZIP. Unpack the outer one.`);
  }
  if (!isGzip(await headOf(member.open()))) return entry.size;
  let size = 0;
  for await (const chunk of contentOf(member)) size += chunk.length;
  return size;
}

/** A path may be 65,535 bytes of anything, and it goes into messages and the import's record. */
function printable(path: string): string {
  return path.slice(-MAX_TEXT_LENGTH).replace(/[\p{Cc}\p{Cs}]/gu, ' ');
}
