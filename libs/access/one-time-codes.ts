import { Injectable } from '@nestjs/common';
import { Secret, TOTP } from 'otpauth';
import { type Actor, Audit } from '#audit';
import {
  Clock,
  ConflictError,
  Database,
  Keyring,
  type Rows,
  sha256,
  type Transaction,
  UnauthorizedError,
} from '#platform';
import { InputError } from '#values';
import { Attempts } from './attempts.js';
import type { Principal } from './principal.js';
import { hashCode, newLongCode, normalisedCode } from './secrets.js';
import { SignInSettings } from './sign-in-settings.js';

const STEP_MS = 30_000;
const RECOVERY_CODE_COUNT = 10;

type Holder = Pick<Principal, 'id' | 'email'>;

/** The password was right, and the user must also give a one-time code. */
export class CodeNeededError extends UnauthorizedError {
  constructor() {
    super('this account also needs a one-time code, or a recovery code');
  }
}

/** The second factor: time-based codes (RFC 6238), and recovery codes for a lost device. */
@Injectable()
export class OneTimeCodes {
  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly attempts: Attempts,
    private readonly settings: SignInSettings,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  async status({ id, roles }: Principal) {
    const factor = await this.confirmedFactor(id);
    return {
      enabled: factor !== null,
      required: this.settings.requiresCode(roles),
      recoveryCodesLeft: factor?.recoveryHashes.length ?? 0,
    };
  }

  /** Makes a secret for the user's authenticator. It counts for nothing until `confirm`. */
  begin({ id: userId, email }: Holder): Promise<{ secret: string; uri: string }> {
    const totp = new TOTP({ issuer: 'Indexdesk', label: email, secret: new Secret({ size: 20 }) });
    const encryptedSecret = this.keyring.encrypt(totp.secret.base32);
    return this.database.transaction(async (tx) => {
      if ((await this.lock(tx, userId))?.confirmedAt) throw alreadyOn();
      await tx.prisma.secondFactor.upsert({
        where: { userId },
        create: { userId, encryptedSecret, recoveryHashes: [] },
        update: { encryptedSecret },
      });
      return { secret: totp.secret.base32, uri: totp.toString() };
    });
  }

  /** Returns the recovery codes. The user's other sessions, begun without a code, end. */
  confirm(holder: Holder, code: string, sessionToken: string): Promise<string[]> {
    const userId = holder.id;
    return this.database.transaction(async (tx) => {
      const factor = await this.lock(tx, userId);
      if (!factor) throw new ConflictError('there is no secret to confirm. Ask for one first.');
      if (factor.confirmedAt) throw alreadyOn();
      const lastStep = this.stepOf(factor, code);
      if (lastStep === undefined) {
        throw new InputError("the code is wrong. Check your device's clock, and try the next one.");
      }
      const data = { lastStep, confirmedAt: this.clock.timestamp() };
      await tx.prisma.secondFactor.update({ where: { userId }, data });
      await tx.prisma.session.deleteMany({
        where: { userId, hash: { not: sha256(sessionToken) } },
      });
      this.record(tx, holder.email, 'user.codes-enabled', holder);
      return this.storeRecoveryCodes(tx, userId);
    });
  }

  /** Passes if the user has no second factor. Otherwise it uses up the code, or refuses. */
  async check(holder: Holder, code: string | undefined): Promise<void> {
    if (!(await this.confirmedFactor(holder.id))) return;
    if (code === undefined) throw new CodeNeededError();
    await this.attempts.count('code', holder.id);
    if (!(await this.database.transaction((tx) => this.use(tx, holder, code)))) {
      throw new UnauthorizedError('the code is wrong, or has been used');
    }
    await this.attempts.reset('code', holder.id);
  }

  renewRecoveryCodes(holder: Holder): Promise<string[]> {
    return this.database.transaction(async (tx) => {
      if (!(await this.lock(tx, holder.id))?.confirmedAt) {
        throw new ConflictError('one-time codes are not set up');
      }
      this.record(tx, holder.email, 'user.recovery-codes-renewed', holder);
      return this.storeRecoveryCodes(tx, holder.id);
    });
  }

  /** A user whose role requires codes must then set them up again before anything else. */
  remove(actor: Actor, holder: Holder): Promise<void> {
    return this.database.transaction((tx) => this.clear(tx, actor, holder));
  }

  async clear(tx: Transaction, actor: Actor, holder: Holder): Promise<void> {
    const factor = await this.lock(tx, holder.id);
    await tx.prisma.secondFactor.deleteMany({ where: { userId: holder.id } });
    if (factor?.confirmedAt) this.record(tx, actor, 'user.codes-removed', holder);
  }

  private async use(tx: Transaction, holder: Holder, code: string): Promise<boolean> {
    const where = { userId: holder.id };
    const factor = await this.lock(tx, holder.id);
    if (!factor) return false;
    const recoveryHashes = factor.recoveryHashes.filter((hash) => hash !== hashCode(code));
    if (recoveryHashes.length < factor.recoveryHashes.length) {
      await tx.prisma.secondFactor.update({ where, data: { recoveryHashes } });
      this.record(tx, holder.email, 'user.recovery-code-used', holder);
      return true;
    }
    const lastStep = this.stepOf(factor, code);
    if (lastStep === undefined) return false;
    await tx.prisma.secondFactor.update({ where, data: { lastStep } });
    return true;
  }

  /** The time step of a code, if it is within one step of now and later than the last one used. */
  private stepOf(factor: Rows.SecondFactor, code: string): number | undefined {
    const token = normalisedCode(code);
    if (!/^\d{6}$/.test(token)) return undefined;
    const timestamp = this.clock.now();
    const secret = Secret.fromBase32(this.keyring.decrypt(factor.encryptedSecret));
    const offset = TOTP.validate({ token, secret, timestamp, window: 1 });
    if (offset === null) return undefined;
    const step = Math.floor(timestamp / STEP_MS) + offset;
    return step > factor.lastStep ? step : undefined;
  }

  private async storeRecoveryCodes(tx: Transaction, userId: string): Promise<string[]> {
    const codes = Array.from({ length: RECOVERY_CODE_COUNT }, newLongCode);
    const recoveryHashes = codes.map(hashCode);
    await tx.prisma.secondFactor.update({ where: { userId }, data: { recoveryHashes } });
    return codes;
  }

  private confirmedFactor(userId: string) {
    const where = { userId, confirmedAt: { not: null } };
    return this.database.prisma.secondFactor.findUnique({ where });
  }

  private async lock(tx: Transaction, userId: string) {
    await tx.lock('users');
    return tx.prisma.secondFactor.findUnique({ where: { userId } });
  }

  private record(tx: Transaction, actor: Actor, action: string, { email }: Holder): void {
    this.audit.record(tx, { actor, action, subject: `user:${email}` });
  }
}

const alreadyOn = () =>
  new ConflictError('one-time codes are already set up. Turn them off first.');
