import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Inputs } from '#calculation';
import { Documents } from '#disclosure';
import { parseDefinitions } from '#engines';
import type { RebalanceFile } from '#facts';
import { Committees } from '#governance';
import { type Applied, Definitions, type Index, Indices } from '#indices';
import { Batches, type BatchSink, FactStore, Recorder } from '#market-data';
import { Clock, ConflictError, Database, type Reader, type Transaction } from '#platform';
import { copyOf } from './copies.js';

export interface CopyRequest {
  readonly id: string;
  /** The original's if absent. */
  readonly name?: string | undefined;
}

/** Copies and discards drafts. A batch takes the first of all locks, so both begin with theirs. */
@Injectable()
export class Drafts {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly definitions: Definitions,
    private readonly inputs: Inputs,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly recorder: Recorder,
    private readonly committees: Committees,
    private readonly documents: Documents,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Makes a new draft with an index's definition, variants and rebalance files. */
  duplicate(actor: Actor, sourceId: string, { id, name }: CopyRequest): Promise<Applied[]> {
    return this.database.transaction(async (tx) => {
      const { definition } = await this.indices.get(tx, sourceId);
      if (definition.variantOf) {
        throw new ConflictError(`${sourceId} is a variant. Duplicate ${definition.family}.`);
      }
      const document = copyOf(definition, id, name ?? definition.name);
      const calendars = await this.store.calendars(tx, await this.batches.latest(tx));
      const ids = parseDefinitions([document], calendars).map((each) => each.id);
      await this.refuseTaken(tx, ids);
      if ((await this.filesOf(tx, id)).length > 0) {
        throw new ConflictError(`there are rebalance files for ${id} already. Choose another id.`);
      }
      const files = await this.filesOf(tx, sourceId);
      const batch = { actor, kind: 'entry', name: `the members of ${sourceId} for ${id}` } as const;
      await this.record(tx, batch, files, (sink, file) =>
        sink.rebalanceFile({ ...file, index: id }),
      );
      await this.definitions.lock(tx);
      await this.refuseTaken(tx, ids);
      const details = { from: sourceId, files: files.length };
      this.audit.record(tx, { actor, action: 'index.duplicated', subject: `index:${id}`, details });
      return this.definitions.applyIn(tx, actor, [document]);
    });
  }

  /**
   * Hides a draft and its variants, and returns their ids. Their definitions and back-tests stay on
   * record. What a later index of the same id would inherit is withdrawn.
   */
  discard(actor: Actor, id: string): Promise<string[]> {
    return this.database.transaction(async (tx) => {
      await this.discardable(tx, await this.indices.get(tx, id));
      const files = await this.filesOf(tx, id);
      const reason = `${id} was discarded`;
      const batch = { actor, kind: 'withdrawal', name: `the members of ${id}`, reason } as const;
      await this.record(tx, batch, files, (sink, { date }) => sink.withdrawRebalanceFile(id, date));
      await this.definitions.lock(tx);
      const ids = await this.discardable(tx, await this.indices.lock(tx, id));
      for (const each of ids) {
        await this.documents.withdrawAll(tx, actor, await this.indices.lock(tx, each), reason);
        await this.committees.release(tx, each);
        await this.inputs.forget(tx, each);
        await this.indices.markDiscarded(tx, each, this.clock.timestamp());
        const subject = `index:${each}`;
        this.audit.record(tx, { actor, action: 'index.discarded', subject, details: {} });
      }
      return ids;
    });
  }

  /** The draft and its variants, also those that it no longer lists, if nothing else needs them. */
  private async discardable(reader: Reader, { id, status, definition }: Index): Promise<string[]> {
    if (status !== 'draft') {
      throw new ConflictError(`${id} is ${status}, and only a draft can be discarded`);
    }
    const [parent] = await this.indices.getMany(reader, [definition.family]);
    if (parent?.definition.variants.some((variant) => variant.id === id)) {
      throw new ConflictError(
        `${id} is a variant. First take it off the variants of ${parent.id}.`,
      );
    }
    const drafts = await this.indices.withStatus(reader, 'draft');
    const variants = drafts.filter((each) => each.definition.variantOf?.id === id);
    const ids = [id, ...variants.map((each) => each.id)];
    const dependants = await this.indices.dependants(reader, ids);
    const readers = dependants.map((each) => each.id).filter((each) => !ids.includes(each));
    if (readers.length === 0) return ids;
    throw new ConflictError(
      `${id} is read by ${readers.join(', ')}, which must be changed or discarded first`,
    );
  }

  private async refuseTaken(reader: Reader, ids: readonly string[]): Promise<void> {
    const [taken] = await this.indices.getMany(reader, ids);
    if (taken) throw new ConflictError(`there is an index ${taken.id} already. Choose another id.`);
  }

  private async filesOf(reader: Reader, id: string): Promise<RebalanceFile[]> {
    return this.store.rebalanceFiles(reader, id, await this.batches.latest(reader));
  }

  private async record(
    tx: Transaction,
    batch: Parameters<Recorder['record']>[1],
    files: readonly RebalanceFile[],
    write: (sink: BatchSink, file: RebalanceFile) => void,
  ): Promise<void> {
    if (files.length === 0) return;
    await this.recorder.record(tx, batch, (sink) => {
      for (const file of files) write(sink, file);
    });
  }
}
