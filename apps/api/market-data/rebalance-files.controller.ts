import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { type Principal, STAFF } from '#access';
import { RebalanceFiles } from '#market-data';
import { Allow, Caller, MayNeedSignOff, Returns } from '../http/index.js';
import { RebalanceFilePath, RebalanceFileVersionPage } from './rebalance-files.dto.js';
import { authorOf, JustifiedBody, OutcomeView } from './recorded.dto.js';

@Controller('v1/rebalance-files/:index/:date')
export class RebalanceFilesController {
  constructor(private readonly files: RebalanceFiles) {}

  @Get('versions')
  @Allow(...STAFF)
  @Returns('List the versions of a rebalance file', RebalanceFileVersionPage)
  async versions(@Param() { index, date }: RebalanceFilePath) {
    return { items: await this.files.versions(index, date), next: null };
  }

  @Post('withdrawal')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Withdraw a rebalance file', OutcomeView)
  withdraw(
    @Caller() caller: Principal,
    @Param() { index, date }: RebalanceFilePath,
    @Body() body: JustifiedBody,
  ) {
    return this.files.withdraw(authorOf(caller, body), index, date);
  }
}
