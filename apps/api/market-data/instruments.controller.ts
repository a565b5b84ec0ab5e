import { Body, Controller, Get, Param, Post, Put, Query } from '@nestjs/common';
import { type Principal, STAFF } from '#access';
import { Instruments } from '#market-data';
import { Allow, Caller, MayNeedSignOff, Returns } from '../http/index.js';
import {
  InstrumentBody,
  InstrumentQuery,
  InstrumentRowQuery,
  InstrumentVersionPage,
  InstrumentView,
  InstrumentWithdrawalBody,
  SymbolPage,
  SymbolPath,
  SymbolSearchQuery,
} from './instruments.dto.js';
import { authorOf, OutcomeView } from './recorded.dto.js';

@Controller('v1/instruments')
export class InstrumentsController {
  constructor(private readonly instruments: Instruments) {}

  @Get()
  @Allow(...STAFF)
  @Returns('Search symbols', SymbolPage)
  search(@Query() query: SymbolSearchQuery) {
    return this.instruments.search(query);
  }

  @Get(':symbol')
  @Allow(...STAFF)
  @Returns('Read an instrument with its dated symbols', InstrumentView)
  get(@Param() { symbol }: SymbolPath, @Query() query: InstrumentQuery) {
    return this.instruments.get(symbol, query);
  }

  @Get(':symbol/versions')
  @Allow(...STAFF)
  @Returns("List the versions of an instrument's row", InstrumentVersionPage)
  async versions(@Param() { symbol }: SymbolPath, @Query() { from }: InstrumentRowQuery) {
    return { items: await this.instruments.versions({ symbol, from }), next: null };
  }

  @Put(':symbol')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns("Set an instrument's row. A detail that is left out is cleared", OutcomeView)
  replace(
    @Caller() caller: Principal,
    @Param() { symbol }: SymbolPath,
    @Body() body: InstrumentBody,
  ) {
    const { reason, dryRun, ...details } = body;
    return this.instruments.replace(authorOf(caller, { reason, dryRun }), { symbol, ...details });
  }

  @Post(':symbol/withdrawal')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns("Withdraw an instrument's row", OutcomeView)
  withdraw(
    @Caller() caller: Principal,
    @Param() { symbol }: SymbolPath,
    @Body() body: InstrumentWithdrawalBody,
  ) {
    return this.instruments.withdraw(authorOf(caller, body), { symbol, from: body.from });
  }
}
