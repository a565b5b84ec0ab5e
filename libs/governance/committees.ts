import { Injectable } from '@nestjs/common';
import { Users } from '#access';
import { type Actor, Audit } from '#audit';
import { Indices } from '#indices';
import { Database, NotFoundError, type Reader, type Rows, type Transaction } from '#platform';
import { InputError, plural } from '#values';

/** Governs every index that no other committee does. */
const DEFAULT_COMMITTEE = 'default';
export const MAX_COMMITTEE_MEMBERS = 100;
export const MAX_GOVERNED_INDICES = 10_000;

export interface CommitteeSettings {
  readonly name: string;
  readonly quorum: number;
  /** Email addresses. None means every enabled user with the committee role. */
  readonly members?: readonly string[] | undefined;
  /** If given, the indices that it governed and that are not listed go to the default committee. */
  readonly indices?: readonly string[] | undefined;
}

export interface Committee extends Readonly<Rows.Committee> {
  /** The members who can vote today. */
  readonly voters: readonly string[];
  readonly indices: readonly string[];
}

@Injectable()
export class Committees {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
    private readonly indices: Indices,
    private readonly audit: Audit,
  ) {}

  async list(reader: Reader): Promise<Committee[]> {
    const committees: Committee[] = [];
    for (const { id } of await reader.prisma.committee.findMany({ orderBy: { id: 'asc' } })) {
      committees.push(await this.get(reader, id));
    }
    return committees;
  }

  async get(reader: Reader, id: string): Promise<Committee> {
    const row = await reader.prisma.committee.findUnique({ where: { id } });
    if (!row) throw new NotFoundError(`there is no committee ${id}`);
    const query = { where: { committeeId: id }, orderBy: { indexId: 'asc' } } as const;
    const governed = await reader.prisma.governedIndex.findMany(query);
    const voters = await this.voters(reader, row.members);
    return { ...row, voters, indices: governed.map(({ indexId }) => indexId) };
  }

  /** The id of the committee of each of these indices. A variant has its parent's. */
  async idsOf(reader: Reader, indices: readonly string[]): Promise<Map<string, string>> {
    const known = await this.indices.getMany(reader, indices);
    const families = new Map(known.map(({ id, definition }) => [id, definition.family]));
    const where = { indexId: { in: [...families.values()] } };
    const rows = await reader.prisma.governedIndex.findMany({ where });
    const assigned = new Map(rows.map(({ indexId, committeeId }) => [indexId, committeeId]));
    return new Map(
      indices.map((id) => [id, assigned.get(families.get(id) ?? id) ?? DEFAULT_COMMITTEE]),
    );
  }

  /** The one committee that governs all of these indices. */
  async governing(reader: Reader, indices: readonly string[]): Promise<Committee> {
    const ids = await this.idsOf(reader, indices);
    const [id = DEFAULT_COMMITTEE, other] = new Set(ids.values());
    if (other === undefined) return this.get(reader, id);
    const pairs = [...ids].map(([index, committee]) => `${index}: ${committee}`).join(', ');
    throw new InputError(`the indices have different committees (${pairs}). Propose to each.`);
  }

  /** Those of `members` who are enabled and have the committee role, or all such if none is named. */
  async voters(reader: Reader, members: readonly string[]): Promise<string[]> {
    const all = (await this.users.withRole(reader, 'committee')).map(({ email }) => email);
    return members.length === 0 ? all : all.filter((email) => members.includes(email));
  }

  /** Adds a committee or replaces its settings. Open proposals keep those they were opened under. */
  set(actor: Actor, id: string, settings: CommitteeSettings): Promise<Committee> {
    if (!/^[a-z0-9][a-z0-9-]*$/.test(id)) {
      throw new InputError("a committee's id is made of lower-case letters, digits and dashes");
    }
    const { name, quorum, indices } = settings;
    const members = [...new Set(settings.members?.map((email) => email.toLowerCase()))].sort();
    return this.database.transaction(async (tx) => {
      await tx.lock('users');
      await this.checkMembers(tx, members, quorum);
      const seats = await this.seatsOf(tx, actor);
      const update = { name, quorum, members };
      await tx.prisma.committee.upsert({ where: { id }, create: { id, ...update }, update });
      if (indices) await this.assign(tx, id, [...new Set(indices)]);
      const isSeated = (await this.seatsOf(tx, actor)).some((seat) => !seats.includes(seat));
      if (isSeated) await this.users.noteSelfSeated(tx, actor);
      const subject = `committee:${id}`;
      const details = { ...update, indices };
      this.audit.record(tx, { actor, action: 'committee.set', subject, details });
      return this.get(tx, id);
    });
  }

  /** Takes a discarded draft from its committee. */
  async release(tx: Transaction, indexId: string): Promise<void> {
    await tx.prisma.governedIndex.deleteMany({ where: { indexId } });
  }

  private async seatsOf(reader: Reader, email: string): Promise<string[]> {
    const committees = await this.list(reader);
    return committees.filter(({ voters }) => voters.includes(email)).map(({ id }) => id);
  }

  private async checkMembers(reader: Reader, members: readonly string[], quorum: number) {
    const voters = await this.voters(reader, members);
    const outsider = members.find((email) => !voters.includes(email));
    if (outsider) throw new InputError(`${outsider} is no enabled user with the committee role`);
    if (members.length === 0 || members.length >= quorum) return;
    throw new InputError(`${plural(members.length, 'member')} cannot make a quorum of ${quorum}`);
  }

  private async assign(tx: Transaction, committeeId: string, ids: string[]): Promise<void> {
    const known = await this.indices.getMany(tx, ids);
    const families = new Map(known.map(({ id, definition }) => [id, definition.family]));
    for (const id of ids) {
      const family = families.get(id);
      if (!family) throw new InputError(`there is no index ${id}`);
      if (families.has(family)) continue;
      throw new InputError(`${id} has the committee of its parent. Name ${family}.`);
    }
    const where = { OR: [{ committeeId }, { indexId: { in: ids } }] };
    await tx.prisma.governedIndex.deleteMany({ where });
    const data = [...new Set(families.values())].map((indexId) => ({ indexId, committeeId }));
    await tx.prisma.governedIndex.createMany({ data });
  }
}
