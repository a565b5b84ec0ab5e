import { Injectable } from '@nestjs/common';
import { Calculator } from '#calculation';
import { lastClosedDay } from '#cycle';
import { type Definition, factsNeeded, parseDefinitions, upstreamOf } from '#engines';
import { Indices, readTemplates } from '#indices';
import { readDefinitions, sourceOf } from '#formats';
import { Batches, Coverage, FactStore } from '#market-data';
import { Clock, Database } from '#platform';
import { laterOf, LimitError, plural } from '#values';
import { fileRuleOf, type Membership, membershipOf } from '../membership.js';
import { IndexNeeds } from './index-needs.js';
import { merged, type Need, type SharedNeed } from './need.js';

export const MAX_SURVEYED_INDICES = 200;

export interface Survey {
  readonly needs: readonly SharedNeed[];
  /** Of each index, other than a variant, whose members come from rebalance files. */
  readonly memberships: readonly Membership[];
}

/** By index id, members that are not saved yet. They take the place of those of its first day. */
type Picked = ReadonlyMap<string, readonly string[]>;

interface Stock {
  readonly batch: number;
  readonly coverage: Coverage;
}

/** Tells which data a back-test will read, and which of it is missing. It calculates nothing. */
@Injectable()
export class DataNeeds {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly calculator: Calculator,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly clock: Clock,
  ) {}

  /** Of definitions as they are written, which need not be saved. */
  async ofText(text: string, picked: Picked): Promise<Survey> {
    const stock = await this.stock();
    return this.survey(stock, await this.parse(stock, text), picked);
  }

  /** With its family, and the drafts that they read, since one run calculates them all. */
  async ofIndex(id: string): Promise<Survey> {
    const { database, indices } = this;
    await indices.get(database, id);
    const family = (await indices.families(database, [id])).map((each) => each.id);
    const definitions = (await indices.withUpstream(database, family))
      .filter((each) => each.status === 'draft' || family.includes(each.id))
      .map(({ definition }) => definition);
    return this.survey(await this.stock(), definitions, new Map());
  }

  async ofTemplates(): Promise<{ template: string; needs: Survey['needs'] }[]> {
    const stock = await this.stock();
    const items = [];
    for (const { name, text } of await readTemplates()) {
      const { needs } = await this.survey(stock, await this.parse(stock, text), new Map());
      items.push({ template: name, needs });
    }
    return items;
  }

  private async stock(): Promise<Stock> {
    const batch = await this.batches.latest(this.database);
    return { batch, coverage: new Coverage(this.database, batch) };
  }

  private async parse({ batch }: Stock, text: string): Promise<Definition[]> {
    const documents = await readDefinitions(sourceOf('definitions', Buffer.from(text)));
    return parseDefinitions(documents, await this.store.calendars(this.database, batch));
  }

  private async survey(stock: Stock, definitions: readonly Definition[], picked: Picked) {
    if (definitions.length > MAX_SURVEYED_INDICES) {
      throw new LimitError(`data is checked for ${MAX_SURVEYED_INDICES} indices at most at a time`);
    }
    const stored = await this.indices.getMany(this.database, definitions.flatMap(upstreamOf));
    const known = [...stored.map(({ definition }) => definition), ...definitions];
    const upstreamStarts = new Map(known.map(({ id, startDate }) => [id, startDate]));
    const needs: (Need & { index: string })[] = [];
    const memberships: Membership[] = [];
    for (const definition of definitions) {
      const membership = await this.membership(stock, definition);
      const chosen = picked.get(definition.family);
      const members = membership && (chosen ?? membership.members.map(({ symbol }) => symbol));
      const reads = await this.reads(stock, definition);
      const subject = { definition, members, upstreamStarts, ...reads };
      const own = await new IndexNeeds(stock.coverage, subject).list();
      if (membership) own.unshift(membersNeed(membership, chosen));
      if (membership && !definition.variantOf) memberships.push(membership);
      needs.push(...own.map((need) => ({ ...need, index: definition.id })));
    }
    return { needs: merged(needs), memberships };
  }

  private async membership({ batch }: Stock, definition: Definition) {
    if (!fileRuleOf(definition)) return undefined;
    const files = await this.store.rebalanceFiles(this.database, definition.family, batch);
    return membershipOf(definition, files);
  }

  private async reads({ batch }: Stock, definition: Definition) {
    const { startDate } = definition;
    const context = await this.calculator.context(this.database, definition, batch);
    const { calendar } = context;
    const to = laterOf(lastClosedDay(calendar, this.clock.now()), startDate);
    const isFirstKnown = calendar.countBetween(calendar.firstDate, startDate) < 2;
    return {
      request: factsNeeded(definition, context, undefined, to),
      eve: isFirstKnown ? calendar.firstDate : calendar.previous(startDate),
    };
  }
}

function membersNeed(membership: Membership, picked: readonly string[] | undefined): Need {
  const { index, date, needsWeights, fileDate, isInForce, members } = membership;
  const what = `The members of ${index}${needsWeights ? ', with weights' : ''}`;
  const count = picked?.length ?? members.length;
  if (count === 0) {
    const detail = `Pick them, or import a rebalance file dated ${date}.`;
    return { what, status: 'missing', detail };
  }
  if (picked || isInForce)
    return { what, status: 'present', detail: `${plural(count, 'member')}.` };
  const detail = `There is a rebalance file for ${fileDate ?? ''}, but the first day is ${date}.`;
  return { what, status: 'incomplete', detail };
}
