import { Controller, Get, Param, Query, Req, Res, StreamableFile } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Principal, ROLES, STAFF } from '#access';
import { Explanations, Levels, servedLevel } from '#calculation';
import { toCsv } from '#formats';
import { backTestedThrough, type Index, Indices } from '#indices';
import { Database, MAX_PAGE_SIZE, pageOf } from '#platform';
import { addDays, laterOf, toDate } from '#values';
import { Allow, Caller, Returns } from '../http/index.js';
import { ExplanationView } from './explanation.views.js';
import { IndexDayPath, IndexPath, LevelsQuery, VersionQuery } from './indices.dto.js';
import { LevelPage } from './indices.views.js';

@Controller('v1/indices/:id/levels')
export class LevelsController {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly explanations: Explanations,
  ) {}

  @Get()
  @Allow(...ROLES)
  @Returns('List levels, oldest first; as CSV, all of them', LevelPage, { also: ['text/csv'] })
  async list(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() query: LevelsQuery,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ) {
    const visible = await this.indices.visible(caller, id);
    const index = query.asOf === undefined ? visible : await this.indices.afterWriters(id);
    response.vary('Accept');
    if (request.accepts('json', 'csv') !== 'csv') return this.page(index, query);
    const { from, to, asOf } = query;
    const levels = await this.levels.between(this.database, index, { from, to, asOf });
    const through = backTestedThrough(index) ?? levels.at(-1)?.date;
    if (through) response.set('Indexdesk-Back-Tested-Through', through);
    const rows = levels.map(({ date, level, version }) => [date, id, level, String(version)]);
    const csv = Buffer.from(toCsv(['date', 'index', 'level', 'version'], rows));
    return new StreamableFile(csv, { type: 'text/csv; charset=utf-8' });
  }

  @Get(':date/explain')
  @Allow(...STAFF)
  @Returns('Explain a level by its terms and inputs', ExplanationView)
  async explain(
    @Caller() caller: Principal,
    @Param() path: IndexDayPath,
    @Query() { version }: VersionQuery,
  ) {
    return this.explanations.explain(
      await this.indices.visible(caller, path.id),
      path.date,
      version,
    );
  }

  private page(index: Index, query: LevelsQuery) {
    const next = query.after ? addDays(toDate(query.after), 1) : undefined;
    const from = next && query.from ? laterOf(next, query.from) : (next ?? query.from);
    const read = async (limit: number) => {
      const range = { from, to: query.to, asOf: query.asOf, limit };
      const levels = await this.levels.between(this.database, index, range);
      return levels.map((level) => servedLevel(index, level));
    };
    return pageOf({ limit: query.limit ?? MAX_PAGE_SIZE }, read, ({ date }) => date);
  }
}
