import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { type Definition, inDependencyOrder, parseDefinitions, upstreamOf } from '#engines';
import { Batches, FactStore, Recorder, type WrittenBatch } from '#market-data';
import { Clock, ConflictError, Database, type Reader, sha256, type Transaction } from '#platform';
import { compareText, InputError, isPlainObject, LimitError, required } from '#values';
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
    recorder: Recorder,
  ) {
    recorder.checks.add((tx, written) => this.keepBaseDates(tx, written));
  }

  /** Adds drafts and changes drafts, all or none. A changed draft loses its calculated levels. */
  apply(actor: Actor, documents: readonly unknown[], { dryRun = false } = {}): Promise<Applied[]> {
    if (documents.length === 0) throw new InputError('there is no definition in the body');
    if (documents.length > MAX_DEFINITIONS_PER_REQUEST) {
      throw new LimitError(`send ${MAX_DEFINITIONS_PER_REQUEST} definitions at most at a time`);
    }
    return this.database[dryRun ? 'rehearse' : 'transaction'](async (tx) => {
      const { definitions, known } = await this.check(tx, documents);
      const applied: Applied[] = [];
      for (const definition of definitions) {
        const index = known.has(definition.id) && (await this.indices.lock(tx, definition.id));
        applied.push(await this.applyOne(tx, actor, definition, index || undefined));
      }
      return applied;
    });
  }

  /** A new version of a live index's definition, which only a committee's decision may bring. */
  async amend(tx: Transaction, actor: Actor, document: unknown, reason: string): Promise<Index> {
    const { definitions, known } = await this.check(tx, [document]);
    const definition = required(definitions[0], 'a definition');
    const draft = upstreamOf(definition).find((id) => known.get(id)?.status === 'draft');
    if (draft) throw new ConflictError(`a live index cannot read ${draft}, which is a draft`);
    const { id, definitionVersion } = await this.indices.lock(tx, definition.id);
    await this.record(tx, actor, definition, definitionVersion + 1, reason);
    await tx.prisma.index.update({ where: { id }, data: { definitionVersion: { increment: 1 } } });
    return this.indices.get(tx, id);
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

  /** A published history cannot be recalculated without the day that it is based on. */
  private async keepBaseDates(tx: Transaction, written: WrittenBatch): Promise<undefined> {
    if (written.calendarDays.length === 0) return;
    const calendars = await this.facts.calendars(tx, written.batch);
    const closed = written.calendarDays.filter(({ calendar: name, date }) => {
      const calendar = calendars.has(name) ? calendars.get(name) : undefined;
      return calendar?.covers(date) && !calendar.isBusinessDay(date);
    });
    if (closed.length === 0) return;
    const launched = await this.indices.getMany(tx, await this.indices.launchedIds(tx));
    for (const { id, definition } of launched) {
      const { calendar, startDate, base } = definition;
      const day = closed.find(
        (each) => each.calendar === calendar && [startDate, base.date].includes(each.date),
      );
      if (day) throw new ConflictError(`${day.date} cannot be closed: ${id} is based on that day`);
    }
  }

  /** One writer at a time, or two could each add half of a cycle. */
  private async check(tx: Transaction, documents: readonly unknown[]) {
    const calendars = await this.facts.calendars(tx, await this.batches.hold(tx));
    const definitions = parseDefinitions(documents, calendars);
    await tx.lock('definitions');
    const given = new Map(definitions.map((definition) => [definition.id, definition]));
    const dependants = await this.indices.allDependants(tx, [...given.keys()]);
    const ids = [...given.keys(), ...dependants.map(({ id }) => id)];
    const known = await this.indices.reach(tx, [...ids, ...definitions.flatMap(upstreamOf)]);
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
    if (index && canonical(index.definition) === canonical(definition)) {
      const { status, definitionVersion } = index;
      return { id, status, definitionVersion, change: 'unchanged' };
    }
    if (index && index.status !== 'draft') {
      throw new ConflictError(
        `${id} is ${index.status}, so only its committee can change its definition. ` +
          'Propose a methodology change. Nothing was applied.',
      );
    }
    const draft = {
      status: 'draft',
      definitionVersion: (index?.definitionVersion ?? 0) + 1,
    } as const;
    const update = { ...draft, historyId: null };
    await tx.prisma.index.upsert({ where: { id }, create: { id, ...draft }, update });
    await this.record(tx, actor, definition, draft.definitionVersion);
    return { id, ...draft, change: index ? 'updated' : 'created' };
  }

  private async record(
    tx: Transaction,
    actor: Actor,
    definition: Definition,
    version: number,
    reason?: string,
  ): Promise<void> {
    const indexId = definition.id;
    const document = JSON.stringify(definition.document);
    const upstream = upstreamOf(definition);
    const recordedAt = this.clock.timestamp();
    await tx.prisma.definitionVersion.create({
      data: { indexId, version, document, upstream, actor, reason, recordedAt },
    });
    const details = { version, sha256: sha256(document), reason };
    this.audit.record(tx, { actor, action: 'index.defined', subject: `index:${indexId}`, details });
  }
}

/** The order of keys is no change. */
function canonical({ document }: Definition): string {
  return JSON.stringify(document, (_, value: unknown) =>
    isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)))
      : value,
  );
}
