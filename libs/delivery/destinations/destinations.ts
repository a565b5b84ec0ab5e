import { Injectable } from '@nestjs/common';
import { ALL_INDICES, Users } from '#access';
import { type Actor, Audit } from '#audit';
import {
  Clock,
  Database,
  NotFoundError,
  type Reader,
  type Rows,
  type Transaction,
} from '#platform';
import type { FileFormat, FileKind } from '#publication';
import { givenFields } from '#remote';
import { InputError } from '#values';
import { type RecipientKey, Recipients } from '../recipients.js';
import { checkPattern, DEFAULT_PATTERN } from './naming.js';
import { type DestinationType, type TargetFields, targetOf, Targets } from './target.js';

/** The feed's events that bring files. */
const EVENT_TYPES = ['publication', 'restatement'];

export interface DestinationSettings extends TargetFields {
  readonly name?: string | undefined;
  /** Each of these three is empty for all. */
  readonly indices?: string[] | undefined;
  readonly kinds?: FileKind[] | undefined;
  readonly formats?: FileFormat[] | undefined;
  readonly pattern?: string | undefined;
  /** The email address of the subscriber to whose entitlements it keeps, or empty for none. */
  readonly subscriber?: string | undefined;
  readonly paused?: boolean | undefined;
}

export interface NewDestination extends DestinationSettings {
  readonly name: string;
  readonly type: DestinationType;
}

type Row = Rows.Destination & { readonly recipient: Rows.Recipient };

const include = { recipient: true };
const keyOf = (id: string): RecipientKey => ({ kind: 'destination', id });

/** The places to which published files are sent. No credential ever leaves here. */
@Injectable()
export class Destinations {
  constructor(
    private readonly database: Database,
    private readonly recipients: Recipients,
    private readonly targets: Targets,
    private readonly users: Users,
    private readonly audit: Audit,
    private readonly clock: Clock,
  ) {}

  async list() {
    const { destination } = this.database.prisma;
    const rows = await destination.findMany({ include, orderBy: { createdAt: 'asc' } });
    const items = [];
    for (const row of rows) items.push(await this.shown(this.database, row));
    return { items, next: null };
  }

  async get(reader: Reader, id: string) {
    return this.shown(reader, await this.row(reader, id));
  }

  /** It gets the files that are published from now on. */
  create(actor: Actor, settings: NewDestination) {
    const { name, type, indices = [], kinds = [], formats = [], paused } = settings;
    const { pattern = DEFAULT_PATTERN, subscriber = '' } = settings;
    return this.database.transaction(async (tx) => {
      checkPattern(pattern);
      const target = await this.targets.check(type, settings);
      const subscriberId = await this.subscriberId(tx, subscriber, indices);
      const recipient = { indices, types: EVENT_TYPES, subscriberId, paused };
      const id = await this.recipients.add(tx, 'destination', recipient);
      const createdAt = this.clock.timestamp();
      const data = { id, name, ...target, kinds, formats, pattern, createdAt };
      await tx.prisma.destination.create({ data });
      return this.record(tx, actor, 'destination.created', id);
    });
  }

  /** What has not been delivered is tried at once, as the change may be what it waited for. */
  change(actor: Actor, id: string, settings: DestinationSettings) {
    const { name, indices, kinds, formats, pattern, subscriber, paused } = settings;
    return this.database.transaction(async (tx) => {
      await this.recipients.lock(tx, keyOf(id));
      const old = await this.row(tx, id);
      if (pattern !== undefined) checkPattern(pattern);
      // A destination that no longer passes its checks can still be paused.
      const isMoved = givenFields(settings).length > 0 || settings.addresses !== undefined;
      const target = isMoved ? await this.targets.check(targetOf(old).type, settings, old) : {};
      const subscriberId = await this.changedSubscriberId(tx, old, subscriber, indices);
      await this.recipients.change(tx, id, { indices, subscriberId, paused });
      const data = { name, ...target, kinds, formats, pattern };
      await tx.prisma.destination.update({ where: { id }, data });
      await tx.prisma.delivery.updateMany({
        where: { recipientId: id, status: 'pending', attemptCount: { gt: 0 } },
        data: { dueAt: this.clock.timestamp() },
      });
      return this.record(tx, actor, 'destination.changed', id);
    });
  }

  /** Its delivery log goes with it. The files that it was sent stay where they are. */
  remove(actor: Actor, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      await this.recipients.lock(tx, keyOf(id));
      await this.record(tx, actor, 'destination.removed', id);
      await tx.prisma.recipient.delete({ where: { id } });
    });
  }

  /** With `id`, whatever is not given is taken from that destination. Nothing is saved. */
  async test(given: TargetFields & { type?: DestinationType; id?: string }) {
    const stored = given.id === undefined ? undefined : await this.row(this.database, given.id);
    const type = given.type ?? (stored && targetOf(stored).type);
    if (!type) throw new InputError('give a type, or the id of a destination');
    return this.targets.test(type, given, stored);
  }

  private async row(reader: Reader, id: string): Promise<Row> {
    const row = await reader.prisma.destination.findUnique({ where: { id }, include });
    if (!row) throw new NotFoundError(`there is no destination ${id}`);
    return row;
  }

  private async changedSubscriberId(tx: Reader, old: Row, email?: string, indices?: string[]) {
    if (email === undefined && indices === undefined) return undefined;
    const subscriber = email ?? (await this.subscriberOf(tx, old)) ?? '';
    return this.subscriberId(tx, subscriber, indices ?? old.recipient.indices);
  }

  private async subscriberId(reader: Reader, email: string, indices: readonly string[]) {
    if (email === '') return null;
    const user = await this.users.withEmail(reader, email.toLowerCase());
    if (!user?.roles.includes('subscriber')) throw new InputError(`${email} is not a subscriber`);
    const { entitlements } = user;
    const barred = indices.find((id) => !entitlements.includes(id));
    if (barred === undefined || entitlements.includes(ALL_INDICES)) return user.id;
    throw new InputError(`${user.email} is not entitled to ${barred}`);
  }

  private async subscriberOf(reader: Reader, { recipient }: Row): Promise<string | null> {
    const id = recipient.subscriberId;
    return id && (await reader.prisma.user.findUniqueOrThrow({ where: { id } })).email;
  }

  private async shown(reader: Reader, row: Row) {
    return {
      id: row.id,
      name: row.name,
      ...targetOf(row),
      indices: row.recipient.indices,
      kinds: row.kinds as FileKind[],
      formats: row.formats as FileFormat[],
      pattern: row.pattern,
      subscriber: await this.subscriberOf(reader, row),
      paused: row.recipient.paused,
      createdAt: row.createdAt.toISOString(),
    };
  }

  private async record(tx: Transaction, actor: Actor, action: string, id: string) {
    const destination = await this.get(tx, id);
    const details = { ...destination, id: undefined, createdAt: undefined };
    this.audit.record(tx, { actor, action, subject: `destination:${id}`, details });
    return destination;
  }
}
