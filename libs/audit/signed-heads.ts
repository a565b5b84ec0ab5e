import { Injectable } from '@nestjs/common';
import {
  chainHead,
  Clock,
  Database,
  Keyring,
  numberAfter,
  type Page,
  pageOf,
  type PageRequest,
  type Reader,
  type Transaction,
} from '#platform';
import { dateAt } from '#values';
import { type Actor, Audit, SYSTEM } from './audit.js';
import {
  type KeyPair,
  newKeyPair,
  type SignedHead,
  signedHeadOf,
  signHead,
} from './signed-head.js';

/** Signs the head of the audit log once a day, for the feed to carry to every client. */
@Injectable()
export class SignedHeads {
  constructor(
    private readonly database: Database,
    private readonly keyring: Keyring,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  async latest(reader: Reader): Promise<SignedHead | undefined> {
    const row = await reader.prisma.signedHead.findFirst({ orderBy: { id: 'desc' } });
    return row ? signedHeadOf(row) : undefined;
  }

  /** Newest first. */
  async list(page: PageRequest): Promise<Page<SignedHead>> {
    const where = { id: { lt: numberAfter(page) } };
    const read = (take: number) =>
      this.database.prisma.signedHead.findMany({ where, orderBy: { id: 'desc' }, take });
    const { items, next } = await pageOf(page, read, ({ id }) => id);
    return { items: items.map(signedHeadOf), next };
  }

  /** Signs unless that has been done today, in UTC. Any number of workers may call it at once. */
  async signIfDue(): Promise<void> {
    if (await this.isSignedToday(this.database)) return;
    await this.database.transaction(async (tx) => {
      await tx.lock('ledger');
      if (await this.isSignedToday(tx)) return;
      await this.sign(tx, (await this.readableKey(tx)) ?? (await this.addKey(tx, SYSTEM)));
    });
  }

  /** Erases the private keys, and signs at once with a new one. Earlier heads stay valid. */
  replaceKey(actor: Actor): Promise<SignedHead> {
    return this.database.transaction(async (tx) => {
      await tx.lock('ledger');
      await tx.prisma.signingKey.deleteMany();
      return this.sign(tx, await this.addKey(tx, actor));
    });
  }

  private async isSignedToday(reader: Reader): Promise<boolean> {
    const latest = await this.latest(reader);
    return latest?.signedAt.startsWith(dateAt(this.clock.now(), 'UTC')) ?? false;
  }

  private async sign(tx: Transaction, keys: KeyPair): Promise<SignedHead> {
    const { seq, hash } = await chainHead(tx);
    const head = signHead(hash, this.clock.timestamp().toISOString(), keys);
    await tx.prisma.signedHead.create({ data: head });
    const subject = `audit-entry:${seq}`;
    this.audit.record(tx, { actor: SYSTEM, action: 'record.signed', subject, details: { hash } });
    return head;
  }

  /** The oldest, so that the key which clients know returns with an encryption key that was lost. */
  private async readableKey(reader: Reader): Promise<KeyPair | undefined> {
    const rows = await reader.prisma.signingKey.findMany({ orderBy: { createdAt: 'asc' } });
    const row = rows.find((each) => this.keyring.canDecrypt(each.encryptedPrivateKey));
    if (!row) return undefined;
    return { publicKey: row.publicKey, privateKey: this.keyring.decrypt(row.encryptedPrivateKey) };
  }

  private async addKey(tx: Transaction, actor: Actor): Promise<KeyPair> {
    const keys = newKeyPair();
    const { publicKey } = keys;
    const encryptedPrivateKey = this.keyring.encrypt(keys.privateKey);
    const createdAt = this.clock.timestamp();
    await tx.prisma.signingKey.create({ data: { publicKey, encryptedPrivateKey, createdAt } });
    const subject = 'record:signing-key';
    this.audit.record(tx, { actor, action: 'record.key-made', subject, details: { publicKey } });
    return keys;
  }
}
