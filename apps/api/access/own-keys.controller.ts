import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiKeys, type Authenticated, type Principal, requireSession, ROLES } from '#access';
import { Allow, Caller, NoSignOff, PageQuery, Returns, UuidPath } from '../http/index.js';
import { ApiKeyPage, ApiKeyView, NewApiKeyView, OwnKeyBody } from './access.dto.js';

@Controller('v1/session/keys')
export class OwnKeysController {
  constructor(private readonly keys: ApiKeys) {}

  @Get()
  @Allow(...ROLES)
  @Returns("List the caller's API keys", ApiKeyPage)
  list(@Caller() caller: Principal, @Query() { after, limit }: PageQuery) {
    return this.keys.list({ after, limit, userId: caller.id });
  }

  /** A key that could make keys would outlive its own expiry, and hide who issued it. */
  @Post()
  @Allow(...ROLES)
  @NoSignOff("It is the caller's own key")
  @Returns('Make an API key for the caller, who must be signed in', NewApiKeyView, { status: 201 })
  create(@Caller() caller: Authenticated, @Body() key: OwnKeyBody) {
    requireSession(caller, 'make a key');
    return this.keys.createOwn(caller, key);
  }

  @Delete(':id')
  @Allow(...ROLES)
  @NoSignOff("It is the caller's own key")
  @Returns("Revoke one of the caller's API keys", ApiKeyView)
  revoke(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.keys.revoke(caller.email, id, caller.id);
  }
}
