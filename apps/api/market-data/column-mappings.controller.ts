import { Body, Controller, Delete, Get, Param, Put } from '@nestjs/common';
import { type Principal, STAFF } from '#access';
import { MAPPABLE_FIELDS } from '#formats';
import { ColumnMappings } from '#market-data';
import { Allow, Caller, NoSignOff, Returns, Sends } from '../http/index.js';
import {
  ColumnFieldsView,
  ColumnMappingBody,
  ColumnMappingPage,
  ColumnMappingPath,
  ColumnMappingView,
} from './column-mappings.dto.js';

@Controller('v1')
export class ColumnMappingsController {
  constructor(private readonly mappings: ColumnMappings) {}

  @Get('column-fields')
  @Allow(...STAFF)
  @Returns('List the fields that a column can be read as', ColumnFieldsView)
  fields() {
    return { fields: MAPPABLE_FIELDS };
  }

  @Get('column-mappings')
  @Allow(...STAFF)
  @Returns('List the saved column mappings', ColumnMappingPage)
  async list() {
    return { items: await this.mappings.list(), next: null };
  }

  @Put('column-mappings/:name')
  @Allow('operator')
  @NoSignOff('Each import is judged by what it writes')
  @Returns('Save a column mapping, or replace the one of that name', ColumnMappingView)
  save(
    @Caller() caller: Principal,
    @Param() { name }: ColumnMappingPath,
    @Body() body: ColumnMappingBody,
  ) {
    return this.mappings.save(caller.email, name, body);
  }

  @Delete('column-mappings/:name')
  @Allow('operator')
  @NoSignOff('Each import is judged by what it writes')
  @Sends('Remove a column mapping')
  remove(@Caller() caller: Principal, @Param() { name }: ColumnMappingPath) {
    return this.mappings.remove(caller.email, name);
  }
}
