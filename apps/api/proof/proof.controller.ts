import { pipeline } from 'node:stream/promises';
import { Controller, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { ACTING_STAFF, type Principal, STAFF } from '#access';
import { sourceOf } from '#formats';
import { Indices } from '#indices';
import { paced } from '#platform';
import { Differences, Evidence, MAX_AGENT_FILE_BYTES, Reconciliations } from '#proof';
import { zipped } from '#publication';
import { Allow, bytesOf, Caller, NoSignOff, Returns, Sends, Upload } from '../http/index.js';
import { IndexDayPath, VersionQuery } from '../indices/indices.dto.js';
import {
  DifferencesView,
  ReconciliationQuery,
  ReconciliationView,
  VersionsQuery,
} from './proof.dto.js';

@Controller('v1')
export class ProofController {
  constructor(
    private readonly indices: Indices,
    private readonly differences: Differences,
    private readonly evidence: Evidence,
    private readonly reconciliations: Reconciliations,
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

  @Post('reconciliations')
  @Allow(...ACTING_STAFF)
  @NoSignOff('It changes no index')
  @Upload()
  @Returns("Compare levels with a calculation agent's file, and store nothing", ReconciliationView)
  async reconcile(@Query() query: ReconciliationQuery, @Req() request: Request) {
    const { name = "the agent's file", ...options } = query;
    const file = sourceOf(name, await bytesOf(request, MAX_AGENT_FILE_BYTES));
    return this.reconciliations.compare(file, options);
  }
}
