import { AsyncLocalStorage } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import { ConflictError, Database, ForbiddenError, type Reader, type Transaction } from '#platform';
import { auditedChange, type Controlled } from './audited-change.js';
import { type ChangeRequest, SignOffStore } from './sign-off-store.js';
import { type ControlledChange, PEOPLE_NEEDED, SignOffOpened } from './sign-off.js';
import { SignOffs } from './sign-offs.js';

/** Rolls back a change that has no second person. It is a refusal where no sign-off can be opened. */
class SignOffNeeded extends ConflictError {
  constructor(readonly change: ControlledChange) {
    super(`under dual control this needs a second ${change.role}: ${change.summary}`);
  }
}

/** Closes a sign-off in the transaction that makes its change, or throws to prevent the change. */
type Approve = (tx: Transaction, change: ControlledChange | undefined) => Promise<void>;

/** One run of the code that makes a change. */
interface Attempt {
  /** Set if whatever it writes needs a second person. */
  always?: Controlled;
  /** Set while it is being approved. */
  readonly approve?: Approve;
  /** An approval covers one transaction. */
  isApproved?: boolean;
}

/**
 * The gate. A change that needs a second person runs as usual up to its commit, so that it is checked
 * and previewed by the code that will make it. It is then rolled back, and runs again on approval.
 */
@Injectable()
export class DualControl {
  private readonly attempts = new AsyncLocalStorage<Attempt>();

  constructor(
    private readonly database: Database,
    private readonly store: SignOffStore,
    private readonly signOffs: SignOffs,
  ) {}

  async isOn(reader: Reader = this.database): Promise<boolean> {
    const sql = 'SELECT enabled FROM dual_control_settings ORDER BY id DESC LIMIT $1';
    return (await reader.query<{ enabled: boolean }>(sql, [1]))[0]?.enabled ?? false;
  }

  /** Whether the change that is being made has a second person's approval. */
  get isApproving(): boolean {
    return this.attempts.getStore()?.approve !== undefined;
  }

  /** Whether `require` has anything to do, for a caller whose preview is costly. */
  async applies(reader: Reader): Promise<boolean> {
    return this.isApproving || this.isOn(reader);
  }

  /** Refuses what nobody may do under dual control, with or without a second person. */
  async forbid(cause: string): Promise<void> {
    if (await this.isOn()) throw new ForbiddenError(`under dual control, ${cause}`);
  }

  /** Under dual control, lets the transaction commit only as part of this change's approval. */
  async require(tx: Transaction, change: ControlledChange): Promise<void> {
    const attempt = this.attempts.getStore();
    if (await this.applies(tx)) tx.beforeCommit(() => admit(tx, attempt, change));
  }

  /** Within `submit` or an approval: whatever is written from here on needs a second person. */
  async requireAlways(controlled: Controlled): Promise<void> {
    const attempt = this.attempts.getStore();
    if (!attempt) throw new Error('A controlled change was made outside a request for it');
    if (await this.applies(this.database)) attempt.always = controlled;
  }

  /**
   * Runs `work`. If that needs a second person, it opens a sign-off and throws `SignOffOpened`. `keep`
   * then stores whatever else the change will need, such as its file.
   */
  async submit<T>(
    request: ChangeRequest,
    work: () => Promise<T>,
    keep?: (tx: Transaction) => Promise<void>,
  ): Promise<T> {
    try {
      return await this.run({}, work);
    } catch (error) {
      if (!(error instanceof SignOffNeeded)) throw error;
      const id = await this.database.transaction(async (tx) => {
        const opened = await this.store.open(tx, request, error.change);
        await keep?.(tx);
        return opened;
      });
      throw new SignOffOpened(id, error.change);
    }
  }

  /** Runs `work` as the approval of a sign-off. `approve` is called once, even if it changes nothing. */
  async runApproved<T>(approve: Approve, work: () => Promise<T>): Promise<T> {
    const attempt: Attempt = { approve };
    const result = await this.run(attempt, work);
    if (!attempt.isApproved) await this.database.transaction((tx) => approve(tx, undefined));
    return result;
  }

  private run<T>(attempt: Attempt, work: () => Promise<T>): Promise<T> {
    const check = (tx: Transaction) => this.checkCommit(tx, attempt);
    return this.attempts.run(attempt, () => this.database.checkingCommits(check, work));
  }

  private async checkCommit(tx: Transaction, attempt: Attempt): Promise<void> {
    const { always, approve, isApproved } = attempt;
    if (isApproved || !(always ?? approve)) return;
    const events = [...tx.audited];
    if (events.length === 0 && !(await hasWritten(tx))) return;
    if (always?.role === 'admin' && (await this.isOn(tx))) await this.keepTwoAdmins(tx);
    await admit(tx, attempt, always && (await auditedChange(tx, always, events)));
  }

  /** A lone admin could change nothing more, not even add a second. */
  private async keepTwoAdmins(tx: Transaction): Promise<void> {
    if ((await this.signOffs.people(tx, 'admin')).length >= PEOPLE_NEEDED) return;
    throw new ConflictError('dual control needs two admins. Make another user an admin first.');
  }
}

/** PostgreSQL gives a transaction an id when it first writes or locks a row. */
async function hasWritten(tx: Transaction): Promise<boolean> {
  return (await tx.query('SELECT WHERE pg_current_xact_id_if_assigned() IS NOT NULL')).length > 0;
}

async function admit(tx: Transaction, attempt: Attempt | undefined, change?: ControlledChange) {
  if (attempt?.approve && !attempt.isApproved) {
    await attempt.approve(tx, change);
    attempt.isApproved = true;
  } else if (change) {
    throw new SignOffNeeded(change);
  }
}
