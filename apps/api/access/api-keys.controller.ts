import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiKeys, type Authenticated, issuerOfOwnKey, type Principal } from '#access';
import { DualControl } from '#sign-offs';
import { Allow, Caller, NoSignOff, Returns, UuidPath } from '../http/index.js';
import {
  ApiKeyPage,
  ApiKeysQuery,
  ApiKeyView,
  NewApiKeyBody,
  NewApiKeyView,
} from './access.dto.js';

@Controller('v1/api-keys')
export class ApiKeysController {
  constructor(
    private readonly keys: ApiKeys,
    private readonly dualControl: DualControl,
  ) {}

  @Get()
  @Allow('admin', 'auditor')
  @Returns('List API keys', ApiKeyPage)
  list(@Query() filter: ApiKeysQuery) {
    return this.keys.list(filter);
  }

  @Post()
  @Allow('admin')
  @NoSignOff("Under dual control it makes only the caller's own keys")
  @Returns('Make an API key, which is shown only in this answer', NewApiKeyView, { status: 201 })
  async create(@Caller() caller: Authenticated, @Body() key: NewApiKeyBody) {
    const isOwn = key.userId.toLowerCase() === caller.id;
    if (!isOwn) {
      await this.dualControl.forbid(
        "an admin cannot issue another person's key. They make their own.",
      );
    }
    return this.keys.create(caller.email, key, isOwn ? issuerOfOwnKey(caller) : caller.email);
  }

  @Delete(':id')
  @Allow('admin')
  @NoSignOff('A key that has leaked must stop at once')
  @Returns('Revoke an API key', ApiKeyView)
  revoke(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.keys.revoke(caller.email, id);
  }
}
