import { Injectable } from '@nestjs/common';
import { AUTOMATION_EMAIL, Users } from '#access';
import {
  Database,
  NotFoundError,
  numberAfter,
  type Page,
  pageOf,
  type PageRequest,
  type Reader,
} from '#platform';
import { type CalendarDate, entryOf, type Instant } from '#values';
import { type SignOff, signOffOf, type SignOffStatus, type SigningRole } from './sign-off.js';

export interface SignOffsQuery extends PageRequest {
  readonly status?: SignOffStatus | undefined;
  /** Those opened from this instant, and before that one. */
  readonly from?: Instant | undefined;
  readonly to?: Instant | undefined;
}

const OPEN_ON_DAYS = `SELECT id, day.index FROM sign_offs, unnest($1::text[], $2::text[]) AS day(index, date)
  WHERE status = 'open' AND bears_on ? day.index AND coalesce(bears_on ->> day.index, '') <= day.date
  ORDER BY id`;

/** Reads sign-offs. */
@Injectable()
export class SignOffs {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
  ) {}

  /** Newest first. */
  list(query: SignOffsQuery): Promise<Page<SignOff>> {
    const [gte, lt] = [query.from, query.to].map((at) => (at === undefined ? at : new Date(at)));
    const where = { status: query.status, openedAt: { gte, lt }, id: { lt: numberAfter(query) } };
    const { signOff } = this.database.prisma;
    const read = async (take: number) =>
      (await signOff.findMany({ where, orderBy: { id: 'desc' }, take })).map(signOffOf);
    return pageOf(query, read, ({ id }) => id);
  }

  async get(reader: Reader, id: number): Promise<SignOff> {
    const row = await reader.prisma.signOff.findUnique({ where: { id } });
    if (!row) throw new NotFoundError(`there is no sign-off ${id}`);
    return signOffOf(row);
  }

  /** By index, the open ones that bear on its day, oldest first. */
  async bearingOn(reader: Reader, days: readonly { index: string; date: CalendarDate }[]) {
    const rows = await reader.query<{ id: number; index: string }>(OPEN_ON_DAYS, [
      days.map(({ index }) => index),
      days.map(({ date }) => date),
    ]);
    const found = new Map<string, SignOff[]>();
    for (const { id, index } of rows)
      entryOf(found, index, () => []).push(await this.get(reader, id));
    return found;
  }

  /** The email addresses of the people who could decide it today. */
  async signers(reader: Reader, { role, maker }: Pick<SignOff, 'role' | 'maker'>) {
    return (await this.people(reader, role)).filter((email) => email !== maker);
  }

  /** The email addresses of the enabled users with a role. The one of INDEXDESK_ADMIN_KEY is a program. */
  async people(reader: Reader, role: SigningRole): Promise<string[]> {
    const users = await this.users.withRole(reader, role);
    return users.map(({ email }) => email).filter((email) => email !== AUTOMATION_EMAIL);
  }
}
