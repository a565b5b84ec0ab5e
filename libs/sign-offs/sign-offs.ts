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
import type { CalendarDate, Instant } from '#values';
import { type SignOff, signOffOf, type SignOffStatus, type SigningRole } from './sign-off.js';

export interface SignOffsQuery extends PageRequest {
  readonly status?: SignOffStatus | undefined;
  /** Those opened from this instant, and before that one. */
  readonly from?: Instant | undefined;
  readonly to?: Instant | undefined;
}

const OPEN_ON_DAY = `SELECT id FROM sign_offs
  WHERE status = 'open' AND bears_on ? $1 AND coalesce(bears_on ->> $1, '') <= $2 ORDER BY id`;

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

  /** The open ones that bear on a day of an index, oldest first. */
  async bearingOn(reader: Reader, index: string, date: CalendarDate): Promise<SignOff[]> {
    const found: SignOff[] = [];
    for (const { id } of await reader.query<{ id: number }>(OPEN_ON_DAY, [index, date])) {
      found.push(await this.get(reader, id));
    }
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
