import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { type AlertKind, Alerts } from '#cycle';
import { ProposalReader } from '#governance';
import { HeldValues } from '#market-data';
import { Database, MAX_PAGE_SIZE } from '#platform';
import { SignOffs } from '#sign-offs';
import type { Item, StaffTopic } from './topics.js';

/** The newest of each kind. Any beyond these are told of as the others are settled. */
const OPEN = { status: 'open', limit: MAX_PAGE_SIZE } as const;

const ALERT_TOPICS: Partial<Record<AlertKind, StaffTopic>> = {
  'level-move': 'hold',
  'waiting-file': 'hold',
  'methodology-review': 'review',
  delivery: 'delivery',
};

/** All that waits for a person now. It is read from the tables, so no feature has to report it. */
@Injectable()
export class OpenItems {
  constructor(
    private readonly database: Database,
    private readonly signOffs: SignOffs,
    private readonly alerts: Alerts,
    private readonly heldValues: HeldValues,
    private readonly proposals: ProposalReader,
  ) {}

  async all(): Promise<Item[]> {
    return [
      ...(await this.openAlerts()),
      ...(await this.heldCloses()),
      ...(await this.openSignOffs()),
      ...(await this.votes()),
    ];
  }

  private async openAlerts(): Promise<Item[]> {
    const { items } = await this.alerts.list(OPEN);
    return items.map(({ id, kind, index, message, raisedAt }) => ({
      topic: ALERT_TOPICS[kind] ?? 'alert',
      // An alert that is raised again keeps its id.
      key: `alert ${id} ${raisedAt}`,
      index,
      text: message,
      path: '/',
    }));
  }

  private async heldCloses(): Promise<Item[]> {
    const { items } = await this.heldValues.list(OPEN);
    return items.map(({ id, symbol, date, value, cause }) => ({
      topic: 'hold',
      key: `close ${id}`,
      index: null,
      text: `The close of ${symbol} on ${date}, ${value}, is held: ${cause}`,
      path: '/data/held',
    }));
  }

  private async openSignOffs(): Promise<Item[]> {
    const items: Item[] = [];
    for (const signOff of (await this.signOffs.list(OPEN)).items) {
      const { id, role, maker, summary } = signOff;
      items.push({
        topic: 'sign-off',
        key: String(id),
        index: null,
        text: `Sign-off ${id}, from ${maker}, waits for a second ${role}: ${summary}`,
        path: `/sign-offs/${id}`,
        audience: await this.signOffs.signers(this.database, signOff),
      });
    }
    return items;
  }

  private async votes(): Promise<Item[]> {
    const { items } = await this.proposals.list(SYSTEM, OPEN);
    return items.map(({ id, assessment, title, effectiveDate, awaiting }) => ({
      topic: 'vote',
      // A new assessment sets aside the votes cast so far.
      key: `proposal ${id} ${assessment}`,
      index: null,
      text: `Proposal ${id}, effective ${effectiveDate}, waits for a vote: ${title}`,
      path: `/committee/proposals/${id}`,
      audience: awaiting,
    }));
  }
}
