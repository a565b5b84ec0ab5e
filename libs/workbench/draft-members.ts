import { Injectable } from '@nestjs/common';
import type { Actor } from '#audit';
import type { RebalanceFile } from '#facts';
import { type Index, Indices } from '#indices';
import { Batches, FactStore, Recorder } from '#market-data';
import { ConflictError, Database } from '#platform';
import { InputError, ONE, toText } from '#values';
import { fileRuleOf, type Membership, membershipOf } from './membership.js';

type Members = RebalanceFile['members'];

const EQUAL_WEIGHT_PLACES = 18;

/** Gives a draft its first members, as the rebalance file that one would otherwise import. */
@Injectable()
export class DraftMembers {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly recorder: Recorder,
  ) {}

  /** A draft's only file moves with its first day, or it would stay behind as a rebalance. */
  async set(actor: Actor, id: string, given: Members): Promise<Membership> {
    const name = `the members of ${id}`;
    await this.recorder.change({ actor }, 'entry', name, async (sink, { tx, batch }) => {
      const draft = await this.indices.lock(tx, id);
      const members = membersFor(draft, given);
      const date = draft.definition.startDate;
      const [only, another] = await this.store.rebalanceFiles(tx, id, batch - 1);
      if (only && !another && only.date !== date) sink.withdrawRebalanceFile(id, only.date);
      sink.rebalanceFile({ index: id, date, members });
    });
    const { database } = this;
    const files = await this.store.rebalanceFiles(
      database,
      id,
      await this.batches.latest(database),
    );
    return membershipOf((await this.indices.get(database, id)).definition, files);
  }
}

function membersFor({ id, status, definition }: Index, given: Members): Members {
  if (status !== 'draft') {
    throw new ConflictError(`${id} is ${status}, so its members change by rebalance files`);
  }
  if (definition.variantOf) {
    throw new ConflictError(`${id} is a variant, and has the members of ${definition.family}`);
  }
  const rule = fileRuleOf(definition);
  if (!rule) throw new ConflictError(`${id} takes no list of members: its rules say what it holds`);

  const symbols = given.map(({ symbol }) => symbol.trim());
  const twice = symbols.toSorted().find((symbol, at, sorted) => symbol === sorted[at + 1]);
  if (twice !== undefined) throw new InputError(`${twice} is among the members twice`);
  const hasWeights = given.some(({ weight }) => weight !== undefined);
  if (rule.files !== 'required') {
    if (hasWeights) throw new InputError(`${id} weights its members itself. Give no weights.`);
    return symbols.map((symbol) => ({ symbol }));
  }
  const equal = toText(ONE.div(symbols.length).toDecimalPlaces(EQUAL_WEIGHT_PLACES));
  return symbols.map((symbol, at) => {
    const weight = hasWeights ? given[at]?.weight : equal;
    if (weight !== undefined) return { symbol, weight };
    throw new InputError(`${symbol} has no weight. Give one to every member, or to none.`);
  });
}
