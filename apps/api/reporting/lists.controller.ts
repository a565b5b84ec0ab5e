import { Controller, Get, Param, Query } from '@nestjs/common';
import { type Principal, ROLES, STAFF } from '#access';
import { ComingActions, Holders, IndexList } from '#reporting';
import { Allow, Caller, Returns } from '../http/index.js';
import { SymbolPath } from '../market-data/instruments.dto.js';
import {
  ComingActionListView,
  ComingActionsQuery,
  HolderListView,
  HoldersQuery,
  IndexListQuery,
  IndexListView,
} from './lists.dto.js';

/** Lists that run across indices. */
@Controller('v1')
export class ListsController {
  constructor(
    private readonly indexList: IndexList,
    private readonly holders: Holders,
    private readonly comingActions: ComingActions,
  ) {}

  @Get('index-list')
  @Allow(...ROLES)
  @Returns('Search and sort indices, with their families and trends', IndexListView)
  listIndices(@Caller() caller: Principal, @Query() query: IndexListQuery) {
    return this.indexList.page(caller, query);
  }

  @Get('instruments/:symbol/holders')
  @Allow(...STAFF)
  @Returns('List the live indices that hold a symbol, or are about to', HolderListView)
  listHolders(@Param() { symbol }: SymbolPath, @Query() query: HoldersQuery) {
    return this.holders.of(symbol, query);
  }

  @Get('coming-actions')
  @Allow(...STAFF)
  @Returns('List the corporate actions that live indices have yet to apply', ComingActionListView)
  listComingActions(@Query() query: ComingActionsQuery) {
    return this.comingActions.list(query);
  }
}
