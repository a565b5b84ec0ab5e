import { Body, Controller, Get, Param, Post, Put, Query } from '@nestjs/common';
import { type Principal, STAFF } from '#access';
import { Attributes } from '#market-data';
import { Allow, Caller, MayNeedSignOff, Returns } from '../http/index.js';
import {
  AttributeBody,
  AttributePage,
  AttributePath,
  AttributesQuery,
  AttributeVersionPage,
} from './attributes.dto.js';
import { SymbolPath } from './instruments.dto.js';
import { authorOf, JustifiedBody, OutcomeView } from './recorded.dto.js';

@Controller('v1/attributes/:symbol')
export class AttributesController {
  constructor(private readonly attributes: Attributes) {}

  @Get()
  @Allow(...STAFF)
  @Returns("List a symbol's dated attributes, newest first", AttributePage)
  list(@Param() { symbol }: SymbolPath, @Query() query: AttributesQuery) {
    return this.attributes.list(symbol, query);
  }

  @Get(':attribute/:date/versions')
  @Allow(...STAFF)
  @Returns("List the versions of an attribute's value", AttributeVersionPage)
  async versions(@Param() { symbol, attribute, date }: AttributePath) {
    return { items: await this.attributes.versions({ symbol, attribute, date }), next: null };
  }

  @Put(':attribute/:date')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns("Enter or correct an attribute's value from a day on", OutcomeView)
  enter(@Caller() caller: Principal, @Param() key: AttributePath, @Body() body: AttributeBody) {
    return this.attributes.enter(authorOf(caller, body), key, body.value);
  }

  @Post(':attribute/:date/withdrawal')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns("Withdraw an attribute's value, so that the one before it holds", OutcomeView)
  withdraw(@Caller() caller: Principal, @Param() key: AttributePath, @Body() body: JustifiedBody) {
    return this.attributes.withdraw(authorOf(caller, body), key);
  }
}
