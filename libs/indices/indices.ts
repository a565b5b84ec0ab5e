import { Injectable } from '@nestjs/common';
import { entitledIds, isEntitled, isStaff, type Principal } from '#access';
import { type Definition, inDependencyOrder, isInFamily, upstreamOf } from '#engines';
import {
  Database,
  NotFoundError,
  type Page,
  pageOf,
  type PageRequest,
  type Reader,
  toDateColumn,
  type Transaction,
} from '#platform';
import { type CalendarDate, required } from '#values';
import {
  definitionOf,
  type Index,
  indexOf,
  type IndexRow,
  type IndexStatus,
  SELECT_INDICES,
} from './index-record.js';

/** Reads indices, and moves them from draft to live to ceased. Callers write the audit entry. */
@Injectable()
export class Indices {
  constructor(private readonly database: Database) {}

  async get(reader: Reader, id: string): Promise<Index> {
    const [row] = await reader.query<IndexRow>(`${SELECT_INDICES} WHERE i.id = $1`, [id]);
    if (!row) throw unknown(id);
    return indexOf(row);
  }

  /** Those of `ids` that exist. */
  async getMany(reader: Reader, ids: readonly string[]): Promise<Index[]> {
    if (ids.length === 0) return [];
    const sql = `${SELECT_INDICES} WHERE i.id = ANY($1) ORDER BY i.id`;
    return (await reader.query<IndexRow>(sql, [ids])).map(indexOf);
  }

  async withStatus(reader: Reader, status: IndexStatus): Promise<Index[]> {
    const sql = `${SELECT_INDICES} WHERE i.status = $1 ORDER BY i.id`;
    return (await reader.query<IndexRow>(sql, [status])).map(indexOf);
  }

  /** Reads no definition, so one that is damaged does not hide the other indices. */
  async launchedIds(reader: Reader): Promise<string[]> {
    const rows = await reader.query<{ id: string }>(
      "SELECT id FROM indices WHERE status <> 'draft'",
    );
    return rows.map(({ id }) => id);
  }

  /** Whoever writes an index's levels or changes the index holds this lock. */
  async lock(tx: Transaction, id: string): Promise<Index> {
    const sql = `${SELECT_INDICES} WHERE i.id = $1 FOR NO KEY UPDATE OF i`;
    const [row] = await tx.query<IndexRow>(sql, [id]);
    if (row) return indexOf(row);
    // The join also finds nothing if the definition was replaced while it waited for the lock.
    await tx.query('SELECT FROM indices WHERE id = $1 FOR NO KEY UPDATE', [id]);
    return this.get(tx, id);
  }

  /** Locks those that nobody else holds. It waits for none, so it can be in no deadlock over them. */
  async lockFree(tx: Transaction, ids: readonly string[]): Promise<Index[]> {
    const sql = `${SELECT_INDICES} WHERE i.id = ANY($1) ORDER BY i.id FOR NO KEY UPDATE OF i SKIP LOCKED`;
    return (await tx.query<IndexRow>(sql, [ids])).map(indexOf);
  }

  /**
   * The index, once whoever is writing its levels has committed. A level is stamped before its commit,
   * so a reader of what was published by an instant waits here to be sure that nothing more will appear.
   */
  async afterWriters(id: string): Promise<Index> {
    await this.database.query('SELECT FROM indices WHERE id = $1 FOR SHARE', [id]);
    return this.get(this.database, id);
  }

  /** To a subscriber, a draft or an index without an entitlement does not exist. */
  async visible(caller: Principal, id: string): Promise<Index> {
    if (!isEntitled(caller, id)) throw unknown(id);
    const index = await this.get(this.database, id);
    if (index.status === 'draft' && !isStaff(caller)) throw unknown(id);
    return index;
  }

  list(caller: Principal, query: PageRequest & { status?: IndexStatus }): Promise<Page<Index>> {
    const sql = `${SELECT_INDICES}
      WHERE i.id > $1 AND ($2::index_status IS NULL OR i.status = $2)
        AND ($3 OR i.status <> 'draft') AND ($4::text[] IS NULL OR i.id = ANY($4))
      ORDER BY i.id LIMIT $5`;
    const filters = [query.after ?? '', query.status, isStaff(caller), entitledIds(caller)];
    const read = async (take: number) =>
      (await this.database.query<IndexRow>(sql, [...filters, take])).map(indexOf);
    return pageOf(query, read, ({ id }) => id);
  }

  async definition(reader: Reader, id: string, version: number): Promise<Definition> {
    const sql = 'SELECT document FROM definitions WHERE index_id = $1 AND version = $2';
    const [row] = await reader.query<{ document: string }>(sql, [id, version]);
    if (!row) throw new NotFoundError(`${id} has no definition of version ${version}`);
    return definitionOf(row.document);
  }

  /** Those of `ids` that exist and all that they read, by id. */
  async reach(reader: Reader, ids: readonly string[]): Promise<Map<string, Index>> {
    const found = new Map<string, Index>();
    for (let wanted = ids; wanted.length > 0;) {
      const indices = await this.getMany(reader, wanted);
      for (const index of indices) found.set(index.id, index);
      const upstream = indices.flatMap(({ definition }) => upstreamOf(definition));
      wanted = upstream.filter((id) => !found.has(id));
    }
    return found;
  }

  /** Those of `ids` that exist with their parents and variants, each parent before its variants. */
  async families(reader: Reader, ids: readonly string[]): Promise<Index[]> {
    const named = await this.getMany(reader, ids);
    if (!named.some(({ definition }) => isInFamily(definition))) return named;
    const parents = await this.getMany(
      reader,
      named.map(({ definition }) => definition.family),
    );
    const wanted = parents.flatMap(({ id, definition }) => [
      id,
      ...definition.variants.map((variant) => variant.id),
    ]);
    const found = [...named, ...(await this.getMany(reader, wanted))];
    const byId = new Map(found.map((index) => [index.id, index]));
    return [...new Set([...wanted, ...ids])].flatMap((id) => byId.get(id) ?? []);
  }

  /** The indices and all that they read, each after its upstream. */
  async withUpstream(reader: Reader, ids: readonly string[]): Promise<Index[]> {
    const found = await this.reach(reader, ids);
    const ordered = inDependencyOrder(ids, (id) => found.get(id)?.definition);
    return ordered.map(({ id }) => required(found.get(id), 'an index'));
  }

  /** The indices that read one of these directly. */
  async dependants(reader: Reader, ids: readonly string[]): Promise<Index[]> {
    const sql = `${SELECT_INDICES} WHERE d.upstream && $1 ORDER BY i.id`;
    return (await reader.query<IndexRow>(sql, [ids])).map(indexOf);
  }

  /** The indices that read one of these, directly or not, each after its upstream. */
  async allDependants(reader: Reader, ids: readonly string[]): Promise<Index[]> {
    const found = new Set<string>();
    for (let wanted = ids; wanted.length > 0;) {
      const next = await this.dependants(reader, wanted);
      wanted = next.map(({ id }) => id).filter((id) => !found.has(id));
      for (const id of wanted) found.add(id);
    }
    return (await this.withUpstream(reader, [...found])).filter(({ id }) => found.has(id));
  }

  async serveHistory(tx: Transaction, id: string, historyId: number): Promise<void> {
    await tx.prisma.index.update({ where: { id }, data: { historyId } });
  }

  async markLive(tx: Transaction, id: string, at: Date, through: CalendarDate): Promise<void> {
    const data = {
      status: 'live',
      launchedAt: at,
      launchedThrough: toDateColumn(through),
    } as const;
    await tx.prisma.index.update({ where: { id }, data });
  }

  /** The index stays live until its final day has been published. */
  async setFinalDay(tx: Transaction, id: string, date: CalendarDate): Promise<void> {
    await tx.prisma.index.update({ where: { id }, data: { finalDay: toDateColumn(date) } });
  }

  async markDiscarded(tx: Transaction, id: string, at: Date): Promise<void> {
    await tx.prisma.index.update({ where: { id }, data: { discardedAt: at, historyId: null } });
  }

  async markCeased(tx: Transaction, id: string): Promise<void> {
    await tx.prisma.index.update({ where: { id }, data: { status: 'ceased' } });
  }
}

const unknown = (id: string) => new NotFoundError(`there is no index ${id}`);
