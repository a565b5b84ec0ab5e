import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { type Principal, STAFF } from '#access';
import { HeldValues } from '#market-data';
import { Allow, Caller, MayNeedSignOff, NumberPath, Returns } from '../http/index.js';
import { HeldValuePage, HeldValueQuery } from './held-values.dto.js';
import { authorOf, JustifiedBody, OutcomeView } from './recorded.dto.js';

@Controller('v1/held-values')
export class HeldValuesController {
  constructor(private readonly held: HeldValues) {}

  @Get()
  @Allow(...STAFF)
  @Returns('List the closes that were kept from live indices, newest first', HeldValuePage)
  list(@Query() query: HeldValueQuery) {
    return this.held.list(query);
  }

  @Post(':id/release')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Release a held value, so that indices use it', OutcomeView)
  release(@Caller() caller: Principal, @Param() { id }: NumberPath, @Body() body: JustifiedBody) {
    return this.held.release(authorOf(caller, body), id);
  }

  @Post(':id/rejection')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Reject a held value', OutcomeView)
  reject(@Caller() caller: Principal, @Param() { id }: NumberPath, @Body() body: JustifiedBody) {
    return this.held.reject(authorOf(caller, body), id);
  }
}
