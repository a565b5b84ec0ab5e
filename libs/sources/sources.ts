import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Alerts } from '#cycle';
import { Batches } from '#market-data';
import { Clock, Config, ConflictError, Database, type Prisma, type Transaction } from '#platform';
import { type ConnectionTest, connectionTest } from '#remote';
import { InputError, instantToText, type JsonObject, LimitError, plural } from '#values';
import { Locations } from './fetching/locations.js';
import { PollSchedule } from './fetching/poll-schedule.js';
import { type CheckedSource, SourceChecks, type SourceFields } from './source-checks.js';
import { fileSubjectOf, OPEN_STATUSES } from './source-file.js';
import { readSource, sourceOf } from './source-rows.js';
import { MAX_SOURCES, type Source, type SourceType, subjectOf } from './source.js';

export interface NewSource extends SourceFields {
  readonly name: string;
  readonly type: SourceType;
  /** Makes it a second source: the id of the source that it checks. */
  readonly checks?: string | undefined;
}

const MAX_TEST_NAMES = 3;

/** The places from which market data is fetched. Their credentials never leave here. */
@Injectable()
export class Sources {
  constructor(
    private readonly database: Database,
    private readonly checks: SourceChecks,
    private readonly locations: Locations,
    private readonly schedule: PollSchedule,
    private readonly batches: Batches,
    private readonly alerts: Alerts,
    private readonly audit: Audit,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  async list() {
    const rows = await this.database.prisma.source.findMany({ orderBy: { name: 'asc' } });
    return { items: rows.map(sourceOf).map(shown), next: null };
  }

  async get(id: string) {
    return shown(await readSource(this.database, id));
  }

  /** It takes the files that are already there too. */
  async create(actor: Actor, given: NewSource) {
    const { type, checks: checksId, paused } = given;
    const checked = await this.checks.check(given, { type, isSecond: checksId !== undefined });
    return this.database.transaction(async (tx) => {
      await tx.lock('sources');
      if ((await tx.prisma.source.count()) >= MAX_SOURCES) {
        throw new LimitError(`there may be ${MAX_SOURCES} sources at most`);
      }
      const name = await freeName(tx, given.name);
      if (checksId) await requireUnchecked(tx, checksId);
      const now = this.clock.timestamp();
      const data = { ...this.columnsOf(checked), name, checksId, paused };
      const row = await tx.prisma.source.create({
        data: { ...data, createdAt: now, nextPollAt: now },
      });
      return this.saved(tx, actor, 'source.created', sourceOf(row));
    });
  }

  async change(actor: Actor, id: string, given: SourceFields) {
    const stored = await readSource(this.database, id);
    const checked = await this.checks.check(given, contextOf(stored));
    return this.database.transaction(async (tx) => {
      await tx.lock('sources');
      if (termsOf(await readSource(tx, id)) !== termsOf(stored)) {
        throw new ConflictError(`the source ${stored.name} was changed meanwhile. Try again.`);
      }
      const name = given.name && (await freeName(tx, given.name, id));
      const data = { ...this.columnsOf(checked), name, paused: given.paused };
      const source = sourceOf(await tx.prisma.source.update({ where: { id }, data }));
      if (source.paused) await this.alerts.resolveSubject(tx, subjectOf(source));
      return this.saved(tx, actor, 'source.changed', source);
    });
  }

  /** Its imports stay. The log of its files goes with it. */
  remove(actor: Actor, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      // Waits for an import of one of its files to end.
      await this.batches.hold(tx);
      await tx.lock('sources');
      const source = await readSource(tx, id);
      const second = await tx.prisma.source.findUnique({ where: { checksId: id } });
      if (second) throw new ConflictError(`${second.name} checks ${source.name}. Remove it first.`);
      const where = { sourceId: id, status: { in: [...OPEN_STATUSES] } };
      const open = await tx.prisma.sourceFile.findMany({ where, select: { id: true } });
      await tx.prisma.source.delete({ where: { id } });
      for (const subject of [subjectOf(source), ...open.map(fileSubjectOf)]) {
        await this.alerts.resolveSubject(tx, subject);
      }
      if (source.checksId) await this.schedule.wake(tx, source.checksId);
      this.record(tx, actor, 'source.removed', source);
    });
  }

  /** Polls it now, whatever its schedule. */
  poll(id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const { name, paused } = await readSource(tx, id);
      if (paused) throw new ConflictError(`the source ${name} is paused`);
      await this.schedule.wake(tx, id);
    });
  }

  /** Tries a source that is not saved. */
  async testNew(given: Omit<NewSource, 'name'>): Promise<ConnectionTest> {
    const context = { type: given.type, isSecond: given.checks !== undefined, isTrial: true };
    return this.test(await this.checks.check(given, context));
  }

  /** Tries a saved source, with any changes that are not saved yet. */
  async testSaved(id: string, given: SourceFields): Promise<ConnectionTest> {
    const context = contextOf(await readSource(this.database, id));
    return this.test(await this.checks.check(given, { ...context, isTrial: true }));
  }

  private test(source: CheckedSource): Promise<ConnectionTest> {
    return connectionTest(async () => {
      const files = await this.locations.using(source, (location) => location.list());
      if (files.length === 0) return 'Connected. No file matches yet.';
      const names = files.slice(0, MAX_TEST_NAMES).map(({ name }) => name);
      if (files.length > names.length) names.push('…');
      return `Connected. Found ${plural(files.length, 'matching file')}: ${names.join(', ')}`;
    });
  }

  private columnsOf({ connection, credentials, settings, reading }: CheckedSource) {
    const hasCredentials = Object.keys(credentials).length > 0;
    return {
      connection,
      encryptedCredentials: hasCredentials
        ? this.config.keyring.encrypt(JSON.stringify(credentials))
        : null,
      settings: settings as Prisma.InputJsonObject,
      reading: reading as Prisma.InputJsonObject,
    };
  }

  private async saved(tx: Transaction, actor: Actor, action: string, source: Source) {
    await this.schedule.wake(tx, source.id);
    this.record(tx, actor, action, source);
    return shown(source);
  }

  /** All staff read the audit log, and the query of an address may hold a token. */
  private record(tx: Transaction, actor: Actor, action: string, source: Source): void {
    const { name, connection, settings, reading, checksId, paused } = source;
    const address = connection.type === 'http' && { url: connection.url.replace(/\?.*/s, '') };
    const details = { name, ...connection, ...address, ...settings, options: reading };
    this.audit.record(tx, {
      actor,
      action,
      subject: subjectOf(source),
      details: { ...(details as JsonObject), checks: checksId, paused },
    });
  }
}

function contextOf(stored: Source) {
  return { type: stored.connection.type, isSecond: stored.checksId !== null, stored };
}

function termsOf({ connection, encryptedCredentials, settings, reading }: Source): string {
  return JSON.stringify([connection, encryptedCredentials, settings, reading]);
}

/** A name is part of the actor in the audit log, so it is one line. */
async function freeName(tx: Transaction, text: string, ownId?: string): Promise<string> {
  const name = text.trim();
  if (/\p{Cc}/u.test(name)) throw new InputError("a source's name must be one line of text");
  const other = await tx.prisma.source.findUnique({ where: { name } });
  if (other && other.id !== ownId) throw new ConflictError(`there is already a source ${name}`);
  return name;
}

async function requireUnchecked(tx: Transaction, id: string): Promise<void> {
  const first = await tx.prisma.source.findUnique({ where: { id }, include: { second: true } });
  if (!first) throw new InputError(`there is no source ${id} to check`);
  if (first.checksId) throw new InputError(`${first.name} is a second source, and has no check`);
  if (first.second) throw new ConflictError(`${first.second.name} already checks ${first.name}`);
}

function shown({ id, name, connection, settings, checksId, paused, ...state }: Source) {
  return {
    id,
    name,
    ...connection,
    ...settings,
    checks: checksId,
    paused,
    hasCredentials: state.encryptedCredentials !== null,
    createdAt: instantToText(state.createdAt),
    polledAt: state.polledAt === null ? null : instantToText(state.polledAt),
    error: state.error,
  };
}
