import { pipeline } from 'node:stream/promises';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type Principal, STAFF } from '#access';
import { Indices } from '#indices';
import { paced } from '#platform';
import { Differences, Evidence } from '#proof';
import { zipped } from '#publication';
import { Allow, Caller, Returns, Sends } from '../http/index.js';
import { IndexDayPath, VersionQuery } from '../indices/indices.dto.js';
import { DifferencesView, VersionsQuery } from './proof.dto.js';

@Controller('v1')
export class ProofController {
  constructor(
    private readonly indices: Indices,
    private readonly differences: Differences,
    private readonly evidence: Evidence,
  ) {}

  @Get('indices/:id/levels/:date/differences')
  @Allow(...STAFF)
  @Returns('Show what differs between two versions of a level', DifferencesView)
  async compare(
    @Caller() caller: Principal,
    @Param() { id, date }: IndexDayPath,
    @Query() versions: VersionsQuery,
  ) {
    return this.differences.between(await this.indices.visible(caller, id), date, versions);
  }

  @Get('indices/:id/levels/:date/evidence.zip')
  @Allow(...STAFF)
  @Sends('The files from which `indexdesk calc` reproduces a level', 'application/zip')
  async pack(
    @Caller() caller: Principal,
    @Param() { id, date }: IndexDayPath,
    @Query() { version }: VersionQuery,
    @Res() response: Response,
  ) {
    const { name, files } = await this.evidence.pack(
      await this.indices.visible(caller, id),
      date,
      version,
    );
    await pipeline(zipped(paced(files)), response.attachment(`${name}.zip`));
  }
}
