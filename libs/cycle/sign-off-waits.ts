import { Injectable } from '@nestjs/common';
import type { MissingInput } from '#engines';
import type { Transaction } from '#platform';
import { Decisions, type SignOff, SignOffs } from '#sign-offs';
import type { Attempt } from './attempt.js';

/** Keeps a day from being published while a change that bears on it waits for a second person. */
@Injectable()
export class SignOffWaits {
  constructor(
    private readonly signOffs: SignOffs,
    private readonly decisions: Decisions,
  ) {}

  /** By index. */
  bearingOn(tx: Transaction, attempts: readonly Attempt[]): Promise<Map<string, SignOff[]>> {
    const days = attempts.map(({ index, date }) => ({ index: index.id, date }));
    return this.signOffs.bearingOn(tx, days);
  }

  async asMissing(tx: Transaction, open: readonly SignOff[]): Promise<MissingInput[]> {
    const missing: MissingInput[] = [];
    for (const signOff of open.filter(({ holdsDays }) => holdsDays)) {
      const signers = await this.signOffs.signers(tx, signOff);
      const who = signers.join(' or ') || `a second ${signOff.role}`;
      const message = `sign-off ${signOff.id} (${signOff.summary}), by ${who}`;
      missing.push({ kind: 'sign-off', signOff: signOff.id, message });
    }
    return missing;
  }

  /** A carry or a release has no more use once its day is published without it. */
  async lapse(tx: Transaction, { index, date }: Attempt, open: readonly SignOff[]): Promise<void> {
    for (const signOff of open) {
      await this.decisions.lapse(tx, signOff, `${index.id} was published for ${date} without it.`);
    }
  }
}
