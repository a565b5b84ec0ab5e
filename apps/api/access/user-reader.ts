import { Injectable } from '@nestjs/common';
import { ALL_INDICES, LinkParts, type User, Users } from '#access';
import { MAX_LISTED_FAULTS } from '#formats';
import { Indices } from '#indices';
import { Database } from '#platform';

/** Adds to users what an admin should see beside them. */
@Injectable()
export class UserReader {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
    private readonly links: LinkParts,
    private readonly indices: Indices,
  ) {}

  /** An entitlement to no index is allowed, since the index may be yet to come, but is warned of. */
  async describe(users: readonly User[]) {
    const named = [...new Set(users.flatMap(({ entitlements }) => entitlements))];
    const indices = await this.indices.getMany(this.database, named);
    const known = new Set([ALL_INDICES, ...indices.map(({ id }) => id)]);
    const methodsOf = await this.users.signInMethods(users);
    const links = await this.links.pending(users.map(({ id }) => id));
    return users.map((user) => ({
      ...user,
      ...methodsOf(user),
      link: links.get(user.id) ?? null,
      warnings: user.entitlements
        .filter((id) => !known.has(id))
        .slice(0, MAX_LISTED_FAULTS)
        .map((id) => `There is no index ${id}, so this entitlement gives nothing for now.`),
    }));
  }
}
