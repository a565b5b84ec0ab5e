import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Mapping, type ReadOptions, unusedOptions } from '#formats';
import { Clock, ConflictError, Database, NotFoundError, type Prisma } from '#platform';
import { InputError } from '#values';

export const MAX_COLUMN_MAPPINGS = 1000;

/** The options that belong to a layout, and not to one file of it. */
export type LayoutOptions = Pick<
  ReadOptions,
  'column' | 'where' | 'dateOrder' | 'decimalMark' | 'sheet' | 'encoding'
>;

export interface NewColumnMapping extends LayoutOptions {
  /** The cells of the header that it is for. */
  readonly header: readonly string[];
}

export interface ColumnMapping extends NewColumnMapping {
  readonly name: string;
  readonly savedBy: Actor;
  readonly savedAt: string;
}

/** A header is the same whatever the order of its columns. */
const canonical = (header: readonly string[]) => [...new Set(header.filter(Boolean))].sort();

/**
 * Ways to read a vendor's layout, saved under a name. An import's audit entry has the options that it
 * used, so a mapping can be replaced or removed without a trace being lost.
 */
@Injectable()
export class ColumnMappings {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly audit: Audit,
  ) {}

  async list(): Promise<ColumnMapping[]> {
    const rows = await this.database.prisma.columnMapping.findMany({ orderBy: { name: 'asc' } });
    return rows.map(mappingOf);
  }

  async namesFor(header: readonly string[]): Promise<string[]> {
    const where = { header: { equals: canonical(header) } };
    const query = { where, orderBy: { name: 'asc' } } as const;
    return (await this.database.prisma.columnMapping.findMany(query)).map(({ name }) => name);
  }

  /** The saved options, with any that are `given` in their place. Columns and conditions add up. */
  async optionsWith(name: string, given: ReadOptions = {}): Promise<ReadOptions> {
    const row = await this.database.prisma.columnMapping.findUnique({ where: { name } });
    if (!row) throw new InputError(`there is no column mapping ${name}`);
    const saved = row.options as LayoutOptions;
    return {
      ...given,
      column: [...(saved.column ?? []), ...(given.column ?? [])],
      where: [...(saved.where ?? []), ...(given.where ?? [])],
      dateOrder: given.dateOrder ?? saved.dateOrder,
      decimalMark: given.decimalMark ?? saved.decimalMark,
      sheet: given.sheet ?? saved.sheet,
      encoding: given.encoding ?? saved.encoding,
    };
  }

  /** Adds a mapping, or replaces the one of that name. */
  save(actor: Actor, name: string, mapping: NewColumnMapping): Promise<ColumnMapping> {
    const { header, ...options } = mapping;
    check(options, header);
    const update = {
      header: canonical(header),
      options,
      savedBy: actor,
      savedAt: this.clock.timestamp(),
    };
    return this.database.transaction(async (tx) => {
      const others = await tx.prisma.columnMapping.count({ where: { name: { not: name } } });
      if (others >= MAX_COLUMN_MAPPINGS) {
        throw new ConflictError(`there may be ${MAX_COLUMN_MAPPINGS} column mappings. Remove one.`);
      }
      const create = { name, ...update };
      const row = await tx.prisma.columnMapping.upsert({ where: { name }, create, update });
      const subject = `column-mapping:${name}`;
      this.audit.record(tx, { actor, action: 'column-mapping.saved', subject, details: options });
      return mappingOf(row);
    });
  }

  remove(actor: Actor, name: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const { count } = await tx.prisma.columnMapping.deleteMany({ where: { name } });
      if (count === 0) throw new NotFoundError(`there is no column mapping ${name}`);
      const subject = `column-mapping:${name}`;
      this.audit.record(tx, { actor, action: 'column-mapping.removed', subject, details: {} });
    });
  }
}

function check(options: LayoutOptions, header: readonly string[]): void {
  // Refuses an unknown field, and a column that is given two.
  new Mapping(options);
  const [unused] = unusedOptions(options, [{ columns: { recognised: [], ignored: header } }]);
  if (unused) throw new InputError(`the mapping does not fit its header: ${unused}`);
}

function mappingOf(row: Prisma.ColumnMappingGetPayload<object>): ColumnMapping {
  const { name, header, options, savedBy, savedAt } = row;
  return { name, header, ...(options as LayoutOptions), savedBy, savedAt: savedAt.toISOString() };
}
