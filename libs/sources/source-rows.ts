import { NotFoundError, type Reader, type Rows } from '#platform';
import type { Source, SourceOptions, SourceSettings } from './source.js';

export function sourceOf(row: Rows.Source): Source {
  return {
    ...row,
    connection: row.connection as Source['connection'],
    settings: row.settings as unknown as SourceSettings,
    reading: row.reading as SourceOptions,
    createdAt: row.createdAt.getTime(),
    polledAt: row.polledAt?.getTime() ?? null,
  };
}

export async function readSource(reader: Reader, id: string): Promise<Source> {
  const row = await reader.prisma.source.findUnique({ where: { id } });
  if (!row) throw new NotFoundError(`there is no source ${id}`);
  return sourceOf(row);
}

/** The source that checks this one, unless it is paused. */
export async function readSecond(reader: Reader, first: Source): Promise<Source | undefined> {
  const row = await reader.prisma.source.findFirst({
    where: { checksId: first.id, paused: false },
  });
  return row ? sourceOf(row) : undefined;
}
