import { Injectable } from '@nestjs/common';
import { type Actor, Audit, SYSTEM } from '#audit';
import { Levels } from '#calculation';
import { Indices } from '#indices';
import { Batches } from '#market-data';
import { Clock, type Reader, type Rows, sha256, toDateColumn, type Transaction } from '#platform';
import { Correctors } from '#restatement';
import { InputError } from '#values';
import { type Planned, Planner } from './planner.js';
import { materialChange } from './preview/materiality.js';
import type { Preview } from './preview/preview.js';
import { Previewer } from './preview/previewer.js';
import { type Motion, type Proposal, proposalOf, subjectOf } from './proposal.js';

export interface Refreshed {
  readonly proposal: Proposal;
  /** The material change that was found just now. */
  readonly change?: string | undefined;
}

export function previewOf({ preview }: Rows.ProposalPreview): Preview {
  return JSON.parse(preview) as Preview;
}

/** Keeps each open proposal's preview true to its inputs. */
@Injectable()
export class Assessments {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly batches: Batches,
    private readonly planner: Planner,
    private readonly previewer: Previewer,
    private readonly correctors: Correctors,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  /** Changes whenever anything that a preview relies on may have. */
  async fingerprint(reader: Reader, { indices, terms }: Motion): Promise<string> {
    const ids = (await this.indices.families(reader, indices)).map(({ id }) => id);
    const dependants = (await this.indices.allDependants(reader, ids)).map(({ id }) => id);
    const parts: unknown[] = [await this.batches.latest(reader), terms];
    for (const index of await this.indices.withUpstream(reader, [...ids, ...dependants])) {
      const { id, status, definitionVersion, finalDay } = index;
      parts.push([id, status, definitionVersion, finalDay, await this.levels.pin(reader, index)]);
    }
    return sha256(JSON.stringify(parts));
  }

  /** Who made the corrections that the plan would publish, in any index that it restates. */
  async correctorsOf(
    reader: Reader,
    { restates, from }: Pick<Planned, 'restates' | 'from'>,
  ): Promise<Actor[]> {
    const actors: Actor[] = [];
    for (const index of await this.indices.getMany(reader, restates)) {
      actors.push(...(await this.correctors.of(reader, index, from)));
    }
    return [...new Set(actors)];
  }

  latest(reader: Reader, proposalId: number): Promise<Rows.ProposalPreview | null> {
    const query = { where: { proposalId }, orderBy: { id: 'desc' } } as const;
    return reader.prisma.proposalPreview.findFirst(query);
  }

  /** The caller keeps out other batches, and holds the proposal's lock. */
  async refresh(tx: Transaction, proposal: Proposal): Promise<Refreshed> {
    const inputs = await this.fingerprint(tx, proposal);
    if (inputs === proposal.inputs) return { proposal };
    let preview: Preview;
    let correctors: Actor[];
    try {
      const plan = await this.planner.plan(tx, proposal);
      preview = await this.previewer.preview(tx, plan);
      correctors = await this.correctorsOf(tx, plan);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { proposal: await this.update(tx, proposal, { inputs, obstacle: error.message }) };
    }
    // One of its days has been published meanwhile.
    if ((await this.fingerprint(tx, proposal)) !== inputs) return this.refresh(tx, proposal);
    // Against the assessment's first preview, or many small changes could add up unseen.
    const shown = await tx.prisma.proposalPreview.findFirst({
      where: { proposalId: proposal.id, assessment: proposal.assessment },
      orderBy: { id: 'asc' },
    });
    const change = shown ? materialChange(previewOf(shown), preview) : undefined;
    const refreshed = await this.update(tx, proposal, {
      inputs,
      correctors,
      obstacle: null,
      assessment: proposal.assessment + (change ? 1 : 0),
      effectiveDate: toDateColumn(preview.effectiveDate),
    });
    await this.store(tx, refreshed, preview, change);
    return { proposal: refreshed, change };
  }

  async store(tx: Transaction, proposal: Proposal, shown: Preview, cause?: string): Promise<void> {
    const { id: proposalId, assessment, inputs } = proposal;
    const preview = JSON.stringify(shown);
    const details = { assessment, inputs, sha256: sha256(preview), cause };
    if ((await this.latest(tx, proposalId))?.sha256 === details.sha256) return;
    const data = { proposalId, preview, ...details, calculatedAt: this.clock.timestamp() };
    await tx.prisma.proposalPreview.create({ data });
    const subject = subjectOf(proposal);
    this.audit.record(tx, { actor: SYSTEM, action: 'proposal.assessed', subject, details });
  }

  private async update(tx: Transaction, { id }: Proposal, data: Partial<Rows.Proposal>) {
    return proposalOf(await tx.prisma.proposal.update({ where: { id }, data }));
  }
}
