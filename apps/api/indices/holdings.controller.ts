import { Controller, Get, Param, Query } from '@nestjs/common';
import { type Principal, ROLES } from '#access';
import { Changes, Constituents } from '#calculation';
import { Indices } from '#indices';
import { Database } from '#platform';
import { Allow, Caller, Returns } from '../http/index.js';
import {
  ConstituentsView,
  DivisorChangePage,
  HoldingChangePage,
  RebalanceDayPage,
  WeightsPage,
} from './holdings.views.js';
import { ChangesQuery, IndexDayPath, IndexPath, RangeQuery, VersionQuery } from './indices.dto.js';

@Controller('v1/indices/:id')
export class HoldingsController {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly constituents: Constituents,
    private readonly changes: Changes,
  ) {}

  @Get('constituents/:date')
  @Allow(...ROLES)
  @Returns('What an index held on a day', ConstituentsView)
  async on(
    @Caller() caller: Principal,
    @Param() path: IndexDayPath,
    @Query() { version }: VersionQuery,
  ) {
    return this.constituents.on(await this.indices.visible(caller, path.id), path.date, version);
  }

  @Get('weights')
  @Allow(...ROLES)
  @Returns('Weights or exposures on up to 40 days, spread over a range', WeightsPage)
  async weights(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() range: RangeQuery,
  ) {
    return this.constituents.weights(await this.indices.visible(caller, id), range);
  }

  @Get('holding-changes')
  @Allow(...ROLES)
  @Returns('List the changes of holdings, with their causes', HoldingChangePage)
  async holdings(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() range: ChangesQuery,
  ) {
    return this.changes.holdings(this.database, await this.indices.visible(caller, id), range);
  }

  @Get('rebalance-days')
  @Allow(...ROLES)
  @Returns('List the past days on which a rebalance changed the holdings', RebalanceDayPage)
  async rebalanceDays(@Caller() caller: Principal, @Param() { id }: IndexPath) {
    const index = await this.indices.visible(caller, id);
    return { items: await this.changes.rebalanceDays(this.database, index), next: null };
  }

  @Get('divisors')
  @Allow(...ROLES)
  @Returns('List the changes of the divisor, with their causes', DivisorChangePage)
  async divisors(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() range: ChangesQuery,
  ) {
    return this.changes.divisors(this.database, await this.indices.visible(caller, id), range);
  }
}
