import { Injectable } from '@nestjs/common';
import { isEntitled, type Principal } from '#access';
import { Levels } from '#calculation';
import { toCsv } from '#formats';
import { type Index, Indices } from '#indices';
import { Database, NotFoundError, sha256 } from '#platform';
import { type CalendarDate, earlierOf } from '#values';
import { Downloads } from './downloads.js';
import type { FileFormat } from './files/layouts.js';

type LevelRow = Record<string, string | number | boolean | null>;

export interface FamilyLevelsRequest {
  /** Any index of the family. */
  readonly id: string;
  /** `latest` is the last day that every index in the file has published. */
  readonly date: CalendarDate | 'latest';
  readonly format: FileFormat;
}

/** One `levels` file for a family, made of the rows of its indices' own files. */
@Injectable()
export class FamilyLevels {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly downloads: Downloads,
  ) {}

  /** `missing` names the indices that the caller may read and that have no level for the day. */
  async file(caller: Principal, request: FamilyLevelsRequest) {
    const family = await this.readable(caller, request.id);
    const date = request.date === 'latest' ? await this.latestCommonDay(family) : request.date;
    const items: LevelRow[] = [];
    const missing: string[] = [];
    for (const { id } of family) {
      const rows = date && (await this.rowsOf(caller, id, date));
      if (rows) items.push(...rows);
      else missing.push(id);
    }
    if (!date || items.length === 0) {
      throw new NotFoundError(`the family of ${request.id} has no level for ${request.date}`);
    }
    const columns = [...new Set(items.flatMap((item) => Object.keys(item)))];
    const json = `${JSON.stringify({ date, kind: 'levels', missing, items })}\n`;
    const content = Buffer.from(request.format === 'csv' ? toCsv(columns, items) : json);
    return { date, missing, content, tag: sha256(json + request.format) };
  }

  /** Drafts and launched indices are never in one file. */
  private async readable(caller: Principal, id: string): Promise<Index[]> {
    const isDraft = (await this.indices.visible(caller, id)).status === 'draft';
    const family = await this.indices.families(this.database, [id]);
    return family.filter(
      (each) => isEntitled(caller, each.id) && (each.status === 'draft') === isDraft,
    );
  }

  private async latestCommonDay(family: readonly Index[]): Promise<CalendarDate | undefined> {
    const latest = await this.levels.latestOf(this.database, family);
    return latest.length > 0 ? latest.map(({ date }) => date).reduce(earlierOf) : undefined;
  }

  private async rowsOf(caller: Principal, id: string, date: CalendarDate) {
    try {
      const { file } = await this.downloads.get(caller, { id, date, name: 'levels.json' });
      return (JSON.parse(file.content.toString()) as { items: LevelRow[] }).items;
    } catch (error) {
      if (error instanceof NotFoundError) return undefined;
      throw error;
    }
  }
}
