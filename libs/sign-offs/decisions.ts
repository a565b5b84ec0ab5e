import { Injectable } from '@nestjs/common';
import { type Authenticated, hasRole, type Principal, Users } from '#access';
import { SYSTEM } from '#audit';
import { ConflictError, Database, ForbiddenError, type Transaction } from '#platform';
import { type JsonObject, required } from '#values';
import { DualControl } from './dual-control.js';
import { materialChange } from './effect.js';
import { type Closing, SignOffStore } from './sign-off-store.js';
import type { ControlledChange, SignOff } from './sign-off.js';
import { SignOffs } from './sign-offs.js';

export const SIGN_OFF_DECISIONS = ['approve', 'reject'] as const;

export interface Decision {
  readonly decision: (typeof SIGN_OFF_DECISIONS)[number];
  readonly comment?: string | undefined;
  /** The revision of the preview that was read. The decision is refused if there is a later one. */
  readonly revision?: number | undefined;
}

/** Makes the change that some terms ask for, in its maker's name. */
type Performer = (terms: JsonObject, signOff: SignOff) => Promise<unknown>;

/** Carries a change whose effect is no longer the one shown out through the rollback. */
class EffectChanged extends Error {
  constructor(
    cause: string,
    readonly change: ControlledChange,
  ) {
    super(cause);
  }
}

/** Closes sign-offs. An approval makes the change, in the same transaction. */
@Injectable()
export class Decisions {
  private readonly performers = new Map<string, Performer>();

  constructor(
    private readonly database: Database,
    private readonly dualControl: DualControl,
    private readonly signOffs: SignOffs,
    private readonly store: SignOffStore,
    private readonly users: Users,
  ) {}

  /** Whoever submits requests of a kind says here how to make them. */
  perform(kind: string, performer: Performer): void {
    this.performers.set(kind, performer);
  }

  /** Returns what the change would have answered its maker. It may hold a secret, and is not kept. */
  async decide(signer: Authenticated, id: number, decision: Decision): Promise<unknown> {
    const signOff = await this.signOffs.get(this.database, id);
    if (signer.email === signOff.maker) {
      throw new ForbiddenError('you asked for this change, so someone else must decide it');
    }
    if (!hasRole(signer, [signOff.role])) {
      throw new ForbiddenError(`this sign-off needs the role ${signOff.role}`);
    }
    requireOpen(signOff);
    const { revision } = signOff;
    if ((decision.revision ?? revision) !== revision) {
      throw new ConflictError('its preview has changed. Read it, and decide again.', { revision });
    }
    const { email, credential } = signer;
    const closing = { closedBy: email, comment: decision.comment, credential };
    if (decision.decision === 'approve') {
      return this.approve(signOff, { ...closing, status: 'approved' });
    }
    await this.close(signOff, { ...closing, status: 'rejected' });
    return undefined;
  }

  async withdraw({ email }: Principal, id: number, comment?: string): Promise<void> {
    const signOff = await this.signOffs.get(this.database, id);
    if (email !== signOff.maker) throw new ForbiddenError('only its maker can withdraw a sign-off');
    requireOpen(signOff);
    await this.close(signOff, { status: 'withdrawn', closedBy: email, comment });
  }

  /** For a change that events have overtaken. */
  async lapse(tx: Transaction, { id }: SignOff, comment: string): Promise<void> {
    await tx.query('SELECT FROM sign_offs WHERE id = $1 FOR NO KEY UPDATE', [id]);
    const signOff = await this.signOffs.get(tx, id);
    if (signOff.status !== 'open') return;
    await this.store.close(tx, signOff, { status: 'lapsed', closedBy: SYSTEM, comment });
  }

  private async approve(signOff: SignOff, closing: Closing): Promise<unknown> {
    await this.requireMaker(signOff);
    const performer = required(this.performers.get(signOff.kind), `a performer of ${signOff.kind}`);
    const { terms, effect } = await this.store.pending(this.database, signOff.id);
    const approve = async (tx: Transaction, change: ControlledChange | undefined) => {
      const cause = change && materialChange(effect, change.effect);
      if (cause) throw new EffectChanged(cause, change);
      await this.store.close(tx, signOff, closing);
    };
    try {
      return await this.dualControl.runApproved(approve, () => performer(terms, signOff));
    } catch (error) {
      if (!(error instanceof EffectChanged)) throw error;
      const { revision } = await this.database.transaction((tx) =>
        this.store.revise(tx, closing.closedBy, signOff, error.change),
      );
      throw new ConflictError(
        `its effect has changed since the preview: ${error.message}. Nothing was changed. ` +
          'Read the new preview, and decide again.',
        { revision },
      );
    }
  }

  /** A maker who is no user, such as a source of files, has no role to lose. */
  private async requireMaker({ maker, role }: SignOff): Promise<void> {
    const user = await this.users.withEmail(this.database, maker);
    if (!user || (!user.disabled && hasRole(user, [role]))) return;
    throw new ConflictError(`${maker} is no longer an ${role}, so this can only be rejected`);
  }

  private close(signOff: SignOff, closing: Closing): Promise<SignOff> {
    return this.database.transaction((tx) => this.store.close(tx, signOff, closing));
  }
}

function requireOpen({ id, status }: SignOff): void {
  if (status === 'open') return;
  throw new ConflictError(`sign-off ${id} has ${status === 'lapsed' ? '' : 'been '}${status}`);
}
