import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { type Definition, inDependencyOrder, parseDefinitions, upstreamOf } from '#engines';
import { Batches, FactStore, BatchHooks, type WrittenBatch } from '#market-data';
import { Clock, ConflictError, Database, type Reader, sha256, type Transaction } from '#platform';
import { groupBy, InputError, type JsonObject, LimitError } from '#values';
import { checkCalendarChange } from './calendar-changes.js';
import {
  amendedFamily,
  changesOnlyVariants,
  isSameDocument,
  parseAlone,
  refuseBrokenFamilies,
} from './family-rules.js';
import type { Index, IndexStatus } from './index-record.js';
import { Indices } from './indices.js';

export const MAX_DEFINITIONS_PER_REQUEST = 2000;

export interface Applied {
  readonly id: string;
  readonly status: IndexStatus;
  readonly definitionVersion: number;
  readonly change: 'created' | 'updated' | 'unchanged';
}

/** Records definitions. Every version is kept. */
@Injectable()
export class Definitions {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly batches: Batches,
    private readonly facts: FactStore,
    private readonly audit: Audit,
    private readonly clock: Clock,
    batchHooks: BatchHooks,
  ) {
    batchHooks.check.listen('calendars', (tx, written) => this.checkCalendars(tx, written));
  }

  /** Adds drafts and changes drafts, all or none. A changed draft loses its calculated levels. */
  apply(actor: Actor, documents: readonly unknown[], { dryRun = false } = {}): Promise<Applied[]> {
    if (documents.length === 0) throw new InputError('there is no definition in the body');
    if (documents.length > MAX_DEFINITIONS_PER_REQUEST) {
      throw new LimitError(`send ${MAX_DEFINITIONS_PER_REQUEST} definitions at most at a time`);
    }
    return this.database[dryRun ? 'rehearse' : 'transaction']((tx) =>
      this.applyIn(tx, actor, documents),
    );
  }

  async applyIn(tx: Transaction, actor: Actor, documents: readonly unknown[]): Promise<Applied[]> {
    const { definitions, known } = await this.check(tx, documents);
    refuseBrokenFamilies(definitions, known);
    const applied: Applied[] = [];
    for (const definition of definitions) {
      const index = known.has(definition.id) && (await this.indices.lock(tx, definition.id));
      applied.push(await this.applyOne(tx, actor, definition, index || undefined));
    }
    return applied;
  }

  /** Keeps every other transaction from defining or discarding an index until this one ends. */
  async lock(tx: Transaction): Promise<void> {
    await this.batches.hold(tx);
    await tx.lock('definitions');
  }

  /**
   * New versions of live indices' definitions, which only a committee's decision may bring. What a
   * parent's variants inherit changes with it, and a variant's change is written into its parent.
   */
  async amend(tx: Transaction, actor: Actor, documents: readonly JsonObject[], reason: string) {
    const amended = documents.map(parseAlone);
    const families: JsonObject[] = [];
    for (const [id, members] of groupBy(amended, ({ family }) => family)) {
      families.push(amendedFamily((await this.indices.get(tx, id)).definition, members));
    }
    const { definitions, known } = await this.check(tx, families);
    const named = new Set(amended.map(({ id }) => id));
    for (const definition of definitions) {
      const index = await this.indices.lock(tx, definition.id);
      const isSame = isSameDocument(index.definition.document, definition.document);
      if (isSame && !named.has(index.id)) continue;
      const draft = upstreamOf(definition).find((id) => known.get(id)?.status === 'draft');
      if (draft && index.status !== 'draft') {
        throw new ConflictError(`a live index cannot read ${draft}, which is a draft`);
      }
      await this.addVersion(tx, actor, definition, index, reason);
    }
  }

  /** Oldest first. */
  async versions(reader: Reader, indexId: string) {
    const query = { where: { indexId }, orderBy: { version: 'asc' } } as const;
    const rows = await reader.prisma.definitionVersion.findMany(query);
    return rows.map(({ version, actor, reason, recordedAt, document }) => ({
      version,
      actor,
      reason,
      recordedAt: recordedAt.toISOString(),
      definition: JSON.parse(document) as Record<string, unknown>,
    }));
  }

  private async checkCalendars(tx: Transaction, written: WrittenBatch): Promise<undefined> {
    if (written.calendarDays.length === 0) return;
    const before = await this.facts.calendars(tx, written.batch - 1);
    const after = await this.facts.calendars(tx, written.batch);
    const launched = await this.indices.getMany(tx, await this.indices.launchedIds(tx));
    for (const { definition } of launched) checkCalendarChange(definition, before, after);
  }

  /** One writer at a time, or two could each add half of a cycle. */
  private async check(tx: Transaction, documents: readonly unknown[]) {
    const calendars = await this.facts.calendars(tx, await this.batches.hold(tx));
    const definitions = parseDefinitions(documents, calendars);
    await tx.lock('definitions');
    const given = new Map(definitions.map((definition) => [definition.id, definition]));
    const dependants = await this.indices.allDependants(tx, [...given.keys()]);
    const ids = [...given.keys(), ...dependants.map(({ id }) => id)];
    const relatives = await this.indices.families(tx, [...given.keys()]);
    const known = await this.indices.reach(tx, [
      ...ids,
      ...relatives.map(({ id }) => id),
      ...definitions.flatMap(upstreamOf),
    ]);
    inDependencyOrder(ids, (id) => given.get(id) ?? known.get(id)?.definition);
    return { definitions, known };
  }

  private async applyOne(
    tx: Transaction,
    actor: Actor,
    definition: Definition,
    index: Index | undefined,
  ): Promise<Applied> {
    const { id } = definition;
    if (index && isSameDocument(index.definition.document, definition.document)) {
      const { status, definitionVersion } = index;
      return { id, status, definitionVersion, change: 'unchanged' };
    }
    if (index && index.status !== 'draft' && !changesOnlyVariants(index, definition)) {
      throw new ConflictError(
        `${id} is ${index.status}, so only its committee can change its definition. ` +
          'Propose a methodology-change for its parameters, or a settings-change for its name, ' +
          'description, tickers, corrections, publication or governance. Nothing was applied.',
      );
    }
    const reason = index?.status === 'live' ? 'A change of its list of variants' : undefined;
    const definitionVersion = await this.addVersion(tx, actor, definition, index, reason);
    const status = index?.status ?? 'draft';
    return { id, status, definitionVersion, change: index ? 'updated' : 'created' };
  }

  private async addVersion(
    tx: Transaction,
    actor: Actor,
    definition: Definition,
    index: Index | undefined,
    reason: string | undefined,
  ): Promise<number> {
    // The id of a discarded draft may be used again, and its versions then count on.
    const last = index ?? (await tx.prisma.index.findUnique({ where: { id: definition.id } }));
    const version = (last?.definitionVersion ?? 0) + 1;
    const historyId = index?.status === 'draft' ? null : undefined;
    await tx.prisma.index.upsert({
      where: { id: definition.id },
      create: { id: definition.id, status: 'draft', definitionVersion: version },
      update: { definitionVersion: version, historyId, discardedAt: null },
    });
    const indexId = definition.id;
    const document = JSON.stringify(definition.document);
    const upstream = upstreamOf(definition);
    const recordedAt = this.clock.timestamp();
    await tx.prisma.definitionVersion.create({
      data: { indexId, version, document, upstream, actor, reason, recordedAt },
    });
    const details = { version, sha256: sha256(document), reason };
    this.audit.record(tx, { actor, action: 'index.defined', subject: `index:${indexId}`, details });
    return version;
  }
}
