import { Injectable } from '@nestjs/common';
import { Indices } from '#indices';
import { Batches, FactStore, RebalanceFiles } from '#market-data';
import { Database, dateAfter, NotFoundError, pageOf, type PageRequest } from '#platform';
import type { CalendarDate } from '#values';
import { Previews } from './previews.js';

/** The rebalance files that an index has been given, in every version. */
@Injectable()
export class FileRegister {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly files: RebalanceFiles,
    private readonly previews: Previews,
  ) {}

  /** The newest day first, each with its versions, oldest first. The index need not exist yet. */
  async list(id: string, page: PageRequest) {
    const [known] = await this.indices.getMany(this.database, [id]);
    const index = known?.definition.family ?? id;
    const before = dateAfter(page) ?? 'infinity';
    const read = async (take: number) => {
      const items = [];
      for (const date of await this.store.rebalanceFileDays(this.database, index, before, take)) {
        const stored = await this.files.versions(index, date);
        const versions = stored.map(({ members, isWithdrawn, source }, position) => {
          return { version: position + 1, memberCount: members.length, isWithdrawn, source };
        });
        items.push({ index, date, versions });
      }
      return items;
    };
    return pageOf(page, read, ({ date }) => date);
  }

  /** Of the latest version, unless another is named. */
  async preview(id: string, date: CalendarDate, version?: number) {
    const { database, previews } = this;
    const index = await this.indices.get(database, id);
    const { family } = index.definition;
    const file = (await this.files.versions(family, date)).at(version ? version - 1 : -1);
    const name = `the rebalance file of ${family} for ${date}`;
    if (!file) throw new NotFoundError(`${name} has no version ${version ?? ''}`);
    if (file.isWithdrawn) throw new NotFoundError(`${name} was withdrawn`);
    const batch = await this.batches.latest(database);
    const plan = await previews.planOf(database, index, batch);
    return previews.of(database, plan, { index: family, date, members: file.members }, batch);
  }
}
