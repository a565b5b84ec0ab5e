import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiKeys, type Principal } from '#access';
import { Allow, Caller, Returns, UuidPath } from '../http/index.js';
import {
  ApiKeyPage,
  ApiKeysQuery,
  ApiKeyView,
  NewApiKeyBody,
  NewApiKeyView,
} from './access.dto.js';

@Controller('v1/api-keys')
export class ApiKeysController {
  constructor(private readonly keys: ApiKeys) {}

  @Get()
  @Allow('admin', 'auditor')
  @Returns('List API keys', ApiKeyPage)
  list(@Query() filter: ApiKeysQuery) {
    return this.keys.list(filter);
  }

  @Post()
  @Allow('admin')
  @Returns('Make an API key, which is shown only in this answer', NewApiKeyView, { status: 201 })
  create(@Caller() caller: Principal, @Body() key: NewApiKeyBody) {
    return this.keys.create(caller.email, key);
  }

  @Delete(':id')
  @Allow('admin')
  @Returns('Revoke an API key', ApiKeyView)
  revoke(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.keys.revoke(caller.email, id);
  }
}
